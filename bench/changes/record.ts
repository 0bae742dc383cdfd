import { sum } from 'simple-statistics';
import * as v from 'valibot';
import { changes } from '../../changes/list.ts';
import { linesTouched, type ChangeCost } from '../../changes/tools/ChangeCost.ts';
import { viewSize } from '../code/record.ts';
import { records as consistency } from '../consistency/record.ts';
import { list, number, text } from '../harness/fields.ts';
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

export const records = { costs: list(cost), changed: list(changed) };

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
  return change === undefined && costs.length < changes.length ? [] : costs;
}

export function linesOf(results: Results, entry: string, change?: string): number | undefined {
  const costs = costsOf(results, entry, change);
  return costs.length > 0 ? sum(costs.map(linesTouched)) : undefined;
}
