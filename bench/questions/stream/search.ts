import type { Trial } from '../../results/stream.ts';
import { bracketOf, FASTEST, SLOWEST } from './figures.ts';

/**
 * The next rate to try, or nothing once the highest sustained rate is known to within `precision`, a ratio.
 * From `start` it moves by `stride` until one rate has been sustained and one has failed, and then it bisects.
 */
export function nextRate(
  trials: readonly Trial[],
  start: number,
  stride: number,
  precision: number,
): number | undefined {
  const { sustained, failed } = bracketOf(trials);
  if (trials.length === 0) return rounded(start);
  // Rates are rounded, so a gap can be a little over the precision.
  if (sustained >= FASTEST || failed <= SLOWEST || failed / sustained <= precision * 1.05) return undefined;
  if (failed === Infinity) return rounded(Math.min(FASTEST, sustained * stride));
  return rounded(sustained === 0 ? Math.max(SLOWEST, failed / stride) : Math.sqrt(sustained * failed));
}

function rounded(rate: number): number {
  return Number(rate.toPrecision(2));
}
