import * as v from 'valibot';
import { list, number, text } from './fields.ts';

export const FACTS = ['title', 'clock', 'last message'] as const;

/** One fact that the page shows in two places, through one scenario. */
const record = v.object({
  entry: text,
  scenario: text,
  fact: v.picklist(FACTS),
  events: number,
  /** The frames in which both places showed it. */
  frames: number,
  wrongMs: number,
  /** The events after which they still differed, once all had settled. */
  wrongAtRest: number,
});

export const records = { consistency: list(record) };
export type ConsistencyRecord = v.InferOutput<typeof record>;
export type Fact = ConsistencyRecord['fact'];
