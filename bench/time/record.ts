import * as v from 'valibot';
import { list, number, subject, text } from '../harness/fields.ts';
import { isTie, noiseOf, ratioOf, type Estimate } from '../harness/statistics.ts';
import { compared, firstSize } from '../report/compared.ts';
import type { Records, Results } from '../results.ts';

const samples = v.pipe(v.array(number), v.minLength(1));

/** One sample for each round: the mean over its events. Samples at one index come from one round. */
const record = v.object({
  ...subject,
  scenario: text,
  mainThreadMs: samples,
  toPaintMs: samples,
  scriptMs: v.optional(samples),
  /** Set if these are busy time on the wall clock, instead of the thread's CPU time. */
  wallClock: v.optional(v.literal(true)),
});

export const records = { times: list(record) };
export type TimeRecord = v.InferOutput<typeof record>;
export type Clock = 'mainThreadMs' | 'toPaintMs' | 'scriptMs';

/** Each round gives records of one sample. */
export function merge({ times }: Records): Partial<Records> {
  const merged = new Map<string, TimeRecord>();
  for (const round of times) {
    const key = [round.entry, round.workload, round.scenario].join();
    const earlier = merged.get(key);
    if (!earlier) merged.set(key, structuredClone(round));
    for (const clock of ['mainThreadMs', 'toPaintMs', 'scriptMs'] as const)
      earlier?.[clock]?.push(...(round[clock] ?? []));
  }
  return { times: [...merged.values()] };
}

export function timeOf(
  results: Results,
  entry: string,
  scenario: string,
  size = firstSize(results),
): TimeRecord | undefined {
  return results.times.find(
    (one) => one.entry === entry && one.scenario === scenario && one.workload === size,
  );
}

/** Main-thread time against another entry's, at the same size or at another. */
export function ratio(
  results: Results,
  entry: string,
  base: string,
  scenario: string,
  size = firstSize(results),
  baseSize = size,
): (Estimate & { tie: boolean }) | undefined {
  const [own, against] = [timeOf(results, entry, scenario, size), timeOf(results, base, scenario, baseSize)];
  if (!own || !against) return undefined;
  const found = ratioOf(own.mainThreadMs, against.mainThreadMs);
  const twins = twinRatio(results, scenario, size);
  return { ...found, tie: isTie(found, twins ? noiseOf(twins) : Infinity) };
}

/** The first app against itself on a second page. Any distance from 1 is noise. */
export function twinRatio(results: Results, scenario: string, size: string): Estimate | undefined {
  const [control, twin] = ['control', compared(results)[0]?.id ?? ''].map((id) =>
    timeOf(results, id, scenario, size),
  );
  return control && twin && ratioOf(control.mainThreadMs, twin.mainThreadMs);
}
