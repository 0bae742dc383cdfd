// Every figure, computed from a results file. Each is undefined if the run did not measure it.

import { linearRegression, median, sum } from 'simple-statistics';
import type {
  ChangeCost,
  CodeFigures,
  Entry,
  Footprint,
  Layer,
  RenderCounts,
  RenderRecord,
  Results,
  Stage,
  TimeRecord,
} from '../results.ts';
import { estimate, isTie, noiseOf, ratioOf, type Estimate } from './statistics.ts';

export const WARM_UP_ROUNDS = 100;

export class Figures {
  /** The entries that are compared: the standard apps, or the variants if only they ran. */
  readonly apps: readonly Entry[];
  readonly variants: readonly Entry[];
  readonly firstSize: string;

  constructor(readonly results: Results) {
    const withRole = (wanted: Entry['role']): Entry[] =>
      results.entries.filter(({ role }) => role === wanted);
    [this.apps, this.variants] =
      withRole('app').length > 0 ? [withRole('app'), withRole('variant')] : [withRole('variant'), []];
    this.firstSize = results.workloads[0]?.id ?? '';
  }

  label(entry: string): string {
    return this.results.entries.find(({ id }) => id === entry)?.label ?? entry;
  }

  renders(entry: string, scenario: string, workload = this.firstSize): RenderRecord | undefined {
    return this.results.renders.find(
      (one) => one.entry === entry && one.scenario === scenario && one.workload === workload,
    );
  }

  /** Re-renders for each event, with every scenario weighing the same. */
  typicalRerenders(entry: string): number | undefined {
    const records = this.results.renders.filter(
      (one) => one.entry === entry && one.workload === this.firstSize,
    );
    const rates = records
      .map((record) => count(record, 'rerenders') / record.events)
      .filter((rate) => rate > 0);
    return rates.length > 0 ? Math.exp(sum(rates.map(Math.log)) / rates.length) : undefined;
  }

  time(
    entry: string,
    scenario: string,
    workload: string,
    metric: 'mainThreadMs' | 'toPaintMs' = 'mainThreadMs',
  ): Estimate | undefined {
    const record = this.timeRecord(entry, scenario, workload);
    return record && estimate(record[metric]);
  }

  /** Main-thread time against another entry's, at the same size or at another. */
  ratio(
    entry: string,
    base: string,
    scenario: string,
    workload: string,
    baseWorkload = workload,
  ): (Estimate & { tie: boolean }) | undefined {
    const [record, against] = [
      this.timeRecord(entry, scenario, workload),
      this.timeRecord(base, scenario, baseWorkload),
    ];
    if (!record || !against) return undefined;
    const ratio = ratioOf(record.mainThreadMs, against.mainThreadMs);
    return { ...ratio, tie: isTie(ratio, this.noise(scenario, workload) ?? Infinity) };
  }

  scenarioRatio(entry: string, scenario: string, base: string): Estimate | undefined {
    const [record, against] = [scenario, base].map((id) => this.timeRecord(entry, id, this.firstSize));
    return record && against && ratioOf(record.mainThreadMs, against.mainThreadMs);
  }

  noise(scenario: string, workload: string): number | undefined {
    const [control, twin] = ['control', this.apps[0]?.id ?? ''].map((entry) =>
      this.timeRecord(entry, scenario, workload),
    );
    return control && twin && noiseOf(ratioOf(control.mainThreadMs, twin.mainThreadMs));
  }

  footprint(entry: string, stage: Stage, workload: string, what: keyof Footprint): Estimate | undefined {
    const samples = this.memory(entry, workload).flatMap(({ stages }) => stages[stage]?.[what] ?? []);
    return samples.length > 0 ? estimate(samples) : undefined;
  }

  /** Bytes of heap beyond those of the service and its data. */
  netHeap(entry: string, stage: Stage, workload = this.firstSize): Estimate | undefined {
    const [gross, service] = [
      this.footprint(entry, stage, workload, 'heap'),
      this.footprint('blank', 'started', workload, 'heap'),
    ];
    return (
      gross &&
      service && {
        ...gross,
        value: gross.value - service.value,
        low: gross.low - service.value,
        high: gross.high - service.value,
      }
    );
  }

  /** Bytes that visiting chats left behind, back at the list. */
  keptByVisits(entry: string, workload = this.firstSize): number | undefined {
    const kept = this.memory(entry, workload).flatMap(({ stages: { visited, received, typed, opened } }) => {
      const before = received ?? typed ?? opened;
      return visited && before ? visited.heap - before.heap : [];
    });
    return kept.length > 0 ? median(kept) : undefined;
  }

  reopenMs(entry: string, workload = this.firstSize): number | undefined {
    const samples = this.memory(entry, workload).flatMap(({ reopenMs }) => reopenMs ?? []);
    return samples.length > 0 ? median(samples) : undefined;
  }

  /** The slope of a line through the readings after warm-up: growth for each round. */
  growth(entry: string, what: keyof Footprint, workload = this.firstSize): number | undefined {
    const record = this.results.churn.find((one) => one.entry === entry && one.workload === workload);
    const warm = record?.rounds.filter(({ round }) => round >= WARM_UP_ROUNDS);
    return warm && linearRegression(warm.map((reading) => [reading.round, reading[what]])).m;
  }

  scriptBytes(entry: string): number | undefined {
    return this.memory(entry, this.firstSize)[0]?.scriptGzipBytes;
  }

  code(entry: string): CodeFigures | undefined {
    return this.results.code.find((one) => one.entry === entry);
  }

  private memory(entry: string, workload: string): Results['memory'] {
    return this.results.memory.filter((one) => one.entry === entry && one.workload === workload);
  }

  private timeRecord(entry: string, scenario: string, workload: string): TimeRecord | undefined {
    return this.results.times.find(
      (one) => one.entry === entry && one.scenario === scenario && one.workload === workload,
    );
  }
}

export function count(record: RenderRecord, what: keyof RenderCounts, layer?: Layer): number {
  return sum(record.components.filter((one) => !layer || one.layer === layer).map((one) => one[what]));
}

/** A line that was rewritten counts once. */
export function linesTouched({ added, removed, rewritten }: ChangeCost): number {
  return added + removed - rewritten;
}
