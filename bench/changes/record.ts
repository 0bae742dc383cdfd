import { sum } from 'simple-statistics';
import * as v from 'valibot';
import { changes, type Change } from '../../changes/list.ts';
import { linesTouched, type ChangeCost } from '../../changes/tools/ChangeCost.ts';
import { viewSize } from '../code/record.ts';
import { records as consistency } from '../consistency/record.ts';
import { list, newList, number, text } from '../harness/fields.ts';
import { records as memory } from '../memory/record.ts';
import { records as renders } from '../renders/record.ts';
import type { Records, Results } from '../results.ts';

const cost: v.GenericSchema<unknown, ChangeCost> = v.object({
  change: text,
  entry: text,
  files: number,
  existingFiles: number,
  added: number,
  removed: number,
  rewritten: number,
  tokens: number,
  inListView: number,
  strayScreens: list(text),
  largestView: viewSize,
});
/** Measured with one change's solutions applied. */
const changed = v.object({
  change: text,
  renders: renders.renders,
  memory: memory.memory,
  consistency: v.optional(consistency.consistency, []),
});

export const VISIT_LATENCY_MS = 300;
/** How long the pointer rests on a row before the click. */
export const POINTING_MS = 150;
const visit = v.object({
  entry: text,
  isCached: v.boolean(),
  requests: number,
  waitedMs: number,
  keptBytes: number,
});
export type Visit = v.InferOutput<typeof visit>;

export const records = { costs: list(cost), changed: list(changed), visits: newList(visit) };

/** Each page gives a record of its own, and the results have one for each change. */
export function merge({ changed: pages }: Records): Partial<Records> {
  const merged = changes.map(({ id }) => {
    const own = pages.filter(({ change }) => change === id);
    return {
      change: id,
      renders: own.flatMap((page) => page.renders),
      memory: own.flatMap((page) => page.memory),
      consistency: own.flatMap((page) => page.consistency),
    };
  });
  return { changed: pages.length > 0 ? merged : [] };
}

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
