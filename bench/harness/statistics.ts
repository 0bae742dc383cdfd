import { median } from 'simple-statistics';

/** A median, with its 95% confidence interval, or with the range of its samples where they are too few for one. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly samples: number;
}

/** With fewer, even the lowest and the highest miss the true median more than one time in twenty. */
export const ENOUGH_SAMPLES = 6;

export function seededRandom(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * Each sample falls below the true median as a fair coin falls heads, whatever the distribution. So the
 * interval leaves out as many samples at each end as that allows, and covers at least 95%.
 */
export function estimate(samples: readonly number[]): Estimate {
  const sorted = samples.toSorted((a, b) => a - b);
  const count = sorted.length;
  let [leftOut, chance, tail] = [0, 0.5 ** count, 0.5 ** count];
  while (chance > 0 && (tail += chance *= (count - leftOut) / (leftOut + 1)) <= 0.025) leftOut++;
  return {
    value: median(sorted),
    low: sorted[leftOut] ?? NaN,
    high: sorted[count - 1 - leftOut] ?? NaN,
    samples: count,
  };
}

export function differenceOf(samples: readonly number[], base: readonly number[]): Estimate {
  return estimate(samples.slice(0, base.length).map((sample, round) => sample - (base[round] ?? NaN)));
}

/** Pairs the samples round by round, so that the machine's drift cancels. */
export function ratioOf(samples: readonly number[], base: readonly number[]): Estimate {
  return estimate(samples.slice(0, base.length).map((sample, round) => sample / (base[round] ?? NaN)));
}

/** How far from 1 the ratio of a page to itself may lie. */
export function noiseOf(control: Estimate): number {
  return Math.max(control.high - 1, 1 - control.low);
}

export function isTie(ratio: Estimate, noise: number): boolean {
  return (
    ratio.samples < ENOUGH_SAMPLES ||
    Math.abs(ratio.value - 1) <= noise ||
    (ratio.low <= 1 && ratio.high >= 1)
  );
}
