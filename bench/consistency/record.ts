import { sum } from 'simple-statistics';
import * as v from 'valibot';
import { list, number, text } from '../harness/fields.ts';
import type { Results } from '../results.ts';

export const JITTER_MS = 30;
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

/** Over all scenarios. */
export function disagreement(
  results: Results,
  entry: string,
  what: 'wrongMs' | 'wrongAtRest',
  ...facts: Fact[]
): number | undefined {
  const found = results.consistency.filter((one) => one.entry === entry && facts.includes(one.fact));
  return found.some(({ frames }) => frames > 0) ? sum(found.map((one) => one[what])) : undefined;
}
