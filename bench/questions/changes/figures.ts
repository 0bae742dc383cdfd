import { sum } from 'simple-statistics';
import { changes, type Change } from '../../../changes/list.ts';
import { linesTouched, type ChangeCost } from '../../../changes/tools/ChangeCost.ts';
import { firstSize } from '../../results/compared.ts';
import type { Results } from '../../results/Results.ts';
import { keptByVisits } from '../memory/figures.ts';
import { inLines } from '../ties.ts';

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

/** Those of these apps whose solution is the cheapest, or ties with it. */
export function cheapest(results: Results, entries: readonly string[], change: string): string[] {
  const lines = (entry: string): number => linesOf(results, entry, change) ?? Infinity;
  const fewest = Math.min(...entries.map(lines));
  return entries.filter((entry) => inLines.areAlike(lines(entry), fewest));
}

/** The lines of an app's own code, as written or with its solution to a change. */
export function linesOfApp(results: Results, entry: string, change?: string): number | undefined {
  const lines = results.code.find((one) => one.entry === entry)?.wiring.lines;
  if (change === undefined || lines === undefined) return lines;
  const [solution] = costsOf(results, entry, change);
  return solution && lines + solution.added - solution.removed;
}

/** How much more data the visits to 50 chats leave on the heap with a change's solution than without it. */
export function keptByChangeKB(results: Results, entry: string, change: string): number | undefined {
  const [before, after] = [results, under(results, change)].map((run) =>
    keptByVisits(run, entry, 'data', firstSize(results)),
  );
  return before === undefined || after === undefined ? undefined : (after - before) / 1000;
}
