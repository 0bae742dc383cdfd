import { isTie, noiseOf, ratioOf, type Estimate } from '../../harness/statistics.ts';
import { compared, firstSize } from '../../results/compared.ts';
import type { Results } from '../../results/Results.ts';
import type { TimeRecord } from '../../results/time.ts';
import { areAlike } from '../ties.ts';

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
  return { ...found, tie: areAlike(found.value, 1) || isTie(found, twins ? noiseOf(twins) : Infinity) };
}

/** The first app against itself on a second page. Any distance from 1 is noise. */
export function twinRatio(results: Results, scenario: string, size: string): Estimate | undefined {
  const [control, twin] = ['control', compared(results)[0]?.id ?? ''].map((id) =>
    timeOf(results, id, scenario, size),
  );
  return control && twin && ratioOf(control.mainThreadMs, twin.mainThreadMs);
}
