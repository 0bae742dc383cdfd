import { estimate, type Estimate } from '../../harness/statistics.ts';
import type { Results } from '../../results/Results.ts';
import type { Trial } from '../../results/stream.ts';
import type { Cell } from '../Table.ts';

/** The web's bound for a good response to an input. */
export const GOOD_KEY_MS = 200;
export const MOST_BEHIND_MS = 1000;
export const THOROUGH_ROUNDS = 3;
/** A search tries no rate beyond these. */
export const [SLOWEST, FASTEST] = [25, 64_000];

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

/** An app that needs no edit for `busy-room` is the same page on both sides of it, and is measured once. */
export function needsNoFix(costs: Results['costs'], app: string): boolean {
  return costs.some(({ change, entry, files }) => change === 'busy-room' && entry === app && files === 0);
}

/** One search differs from the next by a step or two of 19%, so only the first digit of a rate means anything. */
export function roughRate(results: Results, app: string, isSolved?: boolean): Cell | undefined {
  const entry =
    isSolved === undefined || needsNoFix(results.costs, app) ? app : roomEntry(results, app, isSolved);
  const rate = highestRate(results, entry)?.value;
  if (rate === undefined) return undefined;
  return {
    value: Number(rate.toPrecision(1)),
    digits: 0,
    ...(rate >= FASTEST && { remark: 'or more', isLowerBound: true }),
  };
}
