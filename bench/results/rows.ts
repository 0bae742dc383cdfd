import * as v from 'valibot';
import { newList, number, text } from './fields.ts';

const subject = { entry: text, rows: number, scenario: text };
/** One round's mean for each event. */
const time = v.object({ ...subject, scriptMs: number });
/** For each event: how often React was asked to run a store's selector, and how often a state setter was called. */
const calls = v.object({ ...subject, selectorRuns: number, stateUpdates: number });

export const records = { rowTimes: newList(time), rowCalls: newList(calls) };
export type RowCalls = v.InferOutput<typeof calls>;
