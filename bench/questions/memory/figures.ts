import { linearRegression, median } from 'simple-statistics';
import { estimate, type Estimate } from '../../harness/statistics.ts';
import { CHATS } from '../../harness/workloads.ts';
import { firstSize } from '../../results/compared.ts';
import type { Footprint, MemoryRecord, Checkpoint } from '../../results/memory.ts';
import type { Results } from '../../results/Results.ts';

export const REOPEN_LATENCY_MS = 200;
export const WARM_UP_ROUNDS = 100;

type Part = keyof Footprint;

function pagesOf(results: Results, entry: string, size = firstSize(results)): MemoryRecord[] {
  return results.memory.filter((one) => one.entry === entry && one.workload === size);
}

export function footprintOf(
  results: Results,
  entry: string,
  at: Checkpoint,
  what: Part,
  size?: string,
): Estimate | undefined {
  const samples = pagesOf(results, entry, size).flatMap(({ stages }) => stages[at]?.[what] ?? []);
  return samples.length > 0 ? estimate(samples) : undefined;
}

/** Bytes beyond those of the service and its data. Its range takes in that of the page that is subtracted. */
export function netHeap(
  results: Results,
  entry: string,
  at: Checkpoint,
  what: Part,
  size?: string,
): Estimate | undefined {
  const gross = footprintOf(results, entry, at, what, size);
  const service = footprintOf(results, 'blank', 'started', what, size);
  if (!gross || !service) return undefined;
  return {
    ...gross,
    value: gross.value - service.value,
    low: gross.low - service.high,
    high: gross.high - service.low,
  };
}

/** The heap of one page can differ from that of the next by a few kilobytes. */
export function toTens(kB: number): number {
  return Math.round(kB / 10) * 10;
}

/** The net heap at the list, drawn as a line through its two sizes: where it starts, and how it rises. */
export function heapCostKB(
  results: Results,
  entry: string,
): { fixed: number; perThousandChats: number } | undefined {
  const points = Object.entries(CHATS).flatMap(([size, chats]) => {
    const bytes = netHeap(results, entry, 'started', 'heap', size)?.value;
    return bytes === undefined ? [] : [[chats / 1000, bytes / 1000]];
  });
  if (points.length < 2) return undefined;
  const { b, m } = linearRegression(points);
  return { fixed: toTens(b), perThousandChats: toTens(m) };
}

/** What the app holds after visiting chats, without compiled code. */
export function dataKB(results: Results, entry: string): number | undefined {
  const data = netHeap(results, entry, 'visited', 'data');
  return data && data.value / 1000;
}

/** Bytes that visiting chats left behind, back at the list. */
export function keptByVisits(results: Results, entry: string, what: Part, size: string): number | undefined {
  const kept = pagesOf(results, entry, size).flatMap(({ stages: { visited, received, typed, opened } }) => {
    const [before, after] = [(received ?? typed ?? opened)?.[what], visited?.[what]];
    return before === undefined || after === undefined ? [] : after - before;
  });
  return kept.length > 0 ? median(kept) : undefined;
}

export function reopenMs(results: Results, entry: string, size?: string): number | undefined {
  const samples = pagesOf(results, entry, size).flatMap((page) => page.reopenMs ?? []);
  return samples.length > 0 ? median(samples) : undefined;
}

/** The slope of a line through the readings after warm-up: growth for each round. */
export function growth(
  results: Results,
  entry: string,
  what: 'heap' | 'nodes' | 'listeners',
  size: string,
): number | undefined {
  const found = results.churn.find((one) => one.entry === entry && one.workload === size);
  const warm = found?.rounds.filter(({ round }) => round >= WARM_UP_ROUNDS);
  return warm?.length ? linearRegression(warm.map((reading) => [reading.round, reading[what]])).m : undefined;
}

export function scriptKB(results: Results, entry: string): number | undefined {
  const [page] = pagesOf(results, entry);
  return page && page.scriptGzipBytes / 1000;
}
