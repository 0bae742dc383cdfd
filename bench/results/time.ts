import * as v from 'valibot';
import { list, number, subject, text } from './fields.ts';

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
