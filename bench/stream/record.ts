import * as v from 'valibot';
import { newList, number, subject } from '../harness/fields.ts';
import { estimate, type Estimate } from '../harness/statistics.ts';
import type { Results } from '../results.ts';

/** The web's bound for a good response to an input. */
export const GOOD_KEY_MS = 200;
export const MOST_BEHIND_MS = 1000;
/** A search tries no rate beyond these. */
export const [SLOWEST, FASTEST] = [25, 64_000];

/** One fresh page, streamed to at one rate while someone types. */
const trial = v.object({
  ...subject,
  round: number,
  perSecond: number,
  /** From key to paint: 95% of the keys took no longer. */
  keyMs: number,
  /** From when the stream should have ended until the page was at rest. */
  behindMs: number,
  /** Fewer than planned, if the trial was given up. */
  sent: number,
});
/** The same on a page with the render counter, over the `seconds` that it took. */
const counts = v.object({
  ...subject,
  perSecond: number,
  sent: number,
  seconds: number,
  frames: number,
  commits: number,
  rerenders: number,
});
/** How much the heap grew while messages streamed into closed chats. */
const heap = v.object({ ...subject, messages: number, grownBytes: number });

export const records = {
  streamTrials: newList(trial),
  streamCounts: newList(counts),
  streamHeap: newList(heap),
};
export type Trial = v.InferOutput<typeof trial>;
export type StreamCounts = v.InferOutput<typeof counts>;

/** The highest rate that was sustained, and the lowest that was not. */
export function bracketOf(trials: readonly Trial[]): { sustained: number; failed: number } {
  const failures = trials.filter(({ keyMs, behindMs }) => keyMs > GOOD_KEY_MS || behindMs > MOST_BEHIND_MS);
  const failed = Math.min(...failures.map(({ perSecond }) => perSecond));
  return {
    failed,
    sustained: Math.max(0, ...trials.map(({ perSecond }) => perSecond).filter((rate) => rate < failed)),
  };
}

/** The median over the rounds. A search that was cut short, before any rate failed, gives nothing. */
export function highestRate(
  { streamTrials }: Pick<Results, 'streamTrials'>,
  entry: string,
): Estimate | undefined {
  const own = streamTrials.filter((one) => one.entry === entry);
  const rates = [...new Set(own.map(({ round }) => round))]
    .map((round) => bracketOf(own.filter((one) => one.round === round)))
    .filter(
      ({ sustained, failed }) =>
        (sustained > 0 && failed < Infinity) || sustained >= FASTEST || failed <= SLOWEST,
    )
    .map(({ sustained }) => sustained);
  return rates.length > 0 ? estimate(rates) : undefined;
}

/** The entry whose trials are of an app as written, or with its solution to `busy-room`. One of them is the run's own. */
export function roomEntry({ change }: { readonly change?: string }, app: string, isSolved: boolean): string {
  return isSolved === (change === 'busy-room') ? app : `${app}:${isSolved ? 'solved' : 'as-written'}`;
}
