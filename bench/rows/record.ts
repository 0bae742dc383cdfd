import * as v from 'valibot';
import { newList, number, text } from '../harness/fields.ts';
import type { Results } from '../results.ts';

const subject = { entry: text, rows: number, scenario: text };
/** One round's mean for each event. */
const time = v.object({ ...subject, scriptMs: number });
/** For each event: how often React was asked to run a store's selector, and how often a state setter was called. */
const calls = v.object({ ...subject, selectorRuns: number, stateUpdates: number });

export const records = { rowTimes: newList(time), rowCalls: newList(calls) };
export type RowCalls = v.InferOutput<typeof calls>;

export function callsOf(
  { rowCalls }: Results,
  app: string,
  scenario: string,
  rows: number,
): RowCalls | undefined {
  return rowCalls.find(
    (one) => one.entry === `${app}:all-rows` && one.scenario === scenario && one.rows === rows,
  );
}
