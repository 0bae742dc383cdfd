// Every figure, computed from a results file. Each is undefined if the run did not measure it.

import { geometricMean, linearRegression, median, sum } from 'simple-statistics';
import type {
  ChangeCost,
  CodeFigures,
  Entry,
  Fact,
  Footprint,
  Layer,
  RenderCounts,
  RenderRecord,
  Results,
  Stage,
  TimeRecord,
} from '../results.ts';
import { differenceOf, estimate, isTie, noiseOf, ratioOf, type Estimate } from './statistics.ts';

export const WARM_UP_ROUNDS = 100;
export const FLOOR_SCENARIOS = ['type', 'receive-open', 'receive-other'];

type Clock = 'mainThreadMs' | 'toPaintMs' | 'scriptMs';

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

  /** Renders for each event, with every scenario weighing the same. */
  typicalRenders(entry: string, what: 'renders' | 'rerenders' = 'renders'): number | undefined {
    const records = this.results.renders.filter(
      (one) => one.entry === entry && one.workload === this.firstSize,
    );
    const rates = records.map((record) => count(record, what) / record.events).filter((rate) => rate > 0);
    return rates.length > 0 ? geometricMean(rates) : undefined;
  }

  time(
    entry: string,
    scenario: string,
    workload: string,
    metric: Clock = 'mainThreadMs',
  ): Estimate | undefined {
    const samples = this.timeRecord(entry, scenario, workload)?.[metric];
    return samples && estimate(samples);
  }

  /** The milliseconds that an entry adds to the floor, or its ratio to it. */
  overFloor(
    entry: string,
    scenario: string,
    workload: string,
    metric: Clock,
    as: 'ms' | 'ratio' = 'ms',
  ): Estimate | undefined {
    const [own, floor] = [entry, 'floor'].map((id) => this.timeRecord(id, scenario, workload)?.[metric]);
    return own && floor && (as === 'ms' ? differenceOf : ratioOf)(own, floor);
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
    return (
      control && twin && Math.max(noiseOf(ratioOf(control.mainThreadMs, twin.mainThreadMs)), this.bias())
    );
  }

  /** No app does less than the floor. The furthest that one lies under it is an error of the method, and counts as noise. */
  bias(): number {
    const ratios = this.results.workloads.flatMap(({ id: size }) =>
      FLOOR_SCENARIOS.flatMap((scenario) =>
        this.apps.flatMap(
          ({ id }) => this.overFloor(id, scenario, size, 'mainThreadMs', 'ratio')?.value ?? [],
        ),
      ),
    );
    return 1 - Math.min(1, ...ratios);
  }

  footprint(entry: string, stage: Stage, workload: string, what: keyof Footprint): Estimate | undefined {
    const samples = this.memory(entry, workload).flatMap(({ stages }) => stages[stage]?.[what] ?? []);
    return samples.length > 0 ? estimate(samples) : undefined;
  }

  /** Bytes beyond those of the service and its data. Its range takes in that of the page that is subtracted. */
  netHeap(
    entry: string,
    stage: Stage,
    workload = this.firstSize,
    what: keyof Footprint = 'heap',
  ): Estimate | undefined {
    const [gross, service] = [
      this.footprint(entry, stage, workload, what),
      this.footprint('blank', 'started', workload, what),
    ];
    return (
      gross &&
      service && {
        ...gross,
        value: gross.value - service.value,
        low: gross.low - service.high,
        high: gross.high - service.low,
      }
    );
  }

  /** Bytes that visiting chats left behind, back at the list. */
  keptByVisits(entry: string, workload = this.firstSize, what: keyof Footprint = 'heap'): number | undefined {
    const kept = this.memory(entry, workload).flatMap(({ stages: { visited, received, typed, opened } }) => {
      const [before, after] = [(received ?? typed ?? opened)?.[what], visited?.[what]];
      return before === undefined || after === undefined ? [] : after - before;
    });
    return kept.length > 0 ? median(kept) : undefined;
  }

  reopenMs(entry: string, workload = this.firstSize): number | undefined {
    const samples = this.memory(entry, workload).flatMap(({ reopenMs }) => reopenMs ?? []);
    return samples.length > 0 ? median(samples) : undefined;
  }

  /** The slope of a line through the readings after warm-up: growth for each round. */
  growth(entry: string, what: 'heap' | 'nodes' | 'listeners', workload = this.firstSize): number | undefined {
    const record = this.results.churn.find((one) => one.entry === entry && one.workload === workload);
    const warm = record?.rounds.filter(({ round }) => round >= WARM_UP_ROUNDS);
    return warm?.length
      ? linearRegression(warm.map((reading) => [reading.round, reading[what]])).m
      : undefined;
  }

  scriptBytes(entry: string): number | undefined {
    return this.memory(entry, this.firstSize)[0]?.scriptGzipBytes;
  }

  code(entry: string): CodeFigures | undefined {
    return this.results.code.find((one) => one.entry === entry);
  }

  /** Over all scenarios. */
  disagreement(entry: string, ...facts: Fact[]): { wrongMs: number; wrongAtRest: number } | undefined {
    const records = this.results.consistency.filter((one) => one.entry === entry && facts.includes(one.fact));
    if (!records.some(({ frames }) => frames > 0)) return undefined;
    return {
      wrongMs: sum(records.map(({ wrongMs }) => wrongMs)),
      wrongAtRest: sum(records.map(({ wrongAtRest }) => wrongAtRest)),
    };
  }

  /** An app's solutions, or its solution to one change. */
  costs(entry: string, change?: string): readonly ChangeCost[] | undefined {
    const costs = this.results.costs.filter(
      (cost) => cost.entry === entry && (change ?? cost.change) === cost.change,
    );
    return costs.length > 0 ? costs : undefined;
  }

  linesTouched(entry: string, change?: string): number | undefined {
    const costs = this.costs(entry, change);
    return costs && sum(costs.map(linesTouched));
  }

  /** What was measured with a change's solutions applied. */
  under(change: string): Figures {
    const { renders = [], memory = [] } = this.results.changed.find((one) => one.change === change) ?? {};
    return new Figures({ ...this.results, renders, memory });
  }

  perEvent(
    entry: string,
    scenario: string,
    what: keyof RenderCounts | 'renders' = 'rerenders',
  ): number | undefined {
    const record = this.renders(entry, scenario);
    return record && count(record, what) / record.events;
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

export function count(record: RenderRecord, what: keyof RenderCounts | 'renders', layer?: Layer): number {
  if (what === 'renders') return count(record, 'mounts', layer) + count(record, 'rerenders', layer);
  return sum(record.components.filter((one) => !layer || one.layer === layer).map((one) => one[what]));
}

/** A line that was rewritten counts once. */
export function linesTouched({ added, removed, rewritten }: ChangeCost): number {
  return added + removed - rewritten;
}
