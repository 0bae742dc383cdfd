import { sum } from 'simple-statistics';
import { changes, type Change } from '../../../changes/list.ts';
import { linesTouched, type ChangeCost } from '../../../changes/tools/ChangeCost.ts';
import type { Results } from '../../results/Results.ts';

export const VISIT_LATENCY_MS = 300;
/** How long the pointer rests on a row before the click. */
export const POINTING_MS = 150;

/** The results as they are with a change's solutions applied. */
export function under(results: Results, change: string): Results {
  return {
    ...results,
    renders: [],
    memory: [],
    consistency: [],
    ...results.changed.find((one) => one.change === change),
  };
}

/** An app's solution to one change, or all of its solutions: none if one is missing, since a total would mislead. */
export function costsOf(
  results: Results,
  entry: string,
  change: string | undefined = results.change,
): ChangeCost[] {
  const costs = results.costs.filter((one) => one.entry === entry && (change ?? one.change) === one.change);
  return change === undefined && costs.length < changesIn(results).length ? [] : costs;
}

/** An earlier run knew fewer changes. */
export function changesIn({ costs }: Results): Change[] {
  return changes.filter(({ id }) => costs.some(({ change }) => change === id));
}

export function linesOf(results: Results, entry: string, change?: string): number | undefined {
  const costs = costsOf(results, entry, change);
  return costs.length > 0 ? sum(costs.map(linesTouched)) : undefined;
}

/** A gap of fewer lines than this can come from where the formatter wraps, so it counts as a tie. */
export const TIE_LINES = 10;

/** Those of these apps whose solution is the cheapest, or ties with it. */
export function cheapest(results: Results, entries: readonly string[], change: string): string[] {
  const lines = (entry: string): number => linesOf(results, entry, change) ?? Infinity;
  const fewest = Math.min(...entries.map(lines));
  return entries.filter((entry) => lines(entry) - fewest < TIE_LINES);
}

/** The lines of an app's own code, as written or with its solution to a change. */
export function linesOfApp(results: Results, entry: string, change?: string): number | undefined {
  const lines = results.code.find((one) => one.entry === entry)?.wiring.lines;
  if (change === undefined || lines === undefined) return lines;
  const [solution] = costsOf(results, entry, change);
  return solution && lines + solution.added - solution.removed;
}
