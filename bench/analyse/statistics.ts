import { median, quantile, sampleWithReplacement } from 'simple-statistics';

/** A median, and its 95% confidence interval. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly samples: number;
}

const RESAMPLES = 1000;
/** With fewer samples than this, a bootstrap interval means little, and no difference is called real. */
const ENOUGH_SAMPLES = 5;

export function seededRandom(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A percentile bootstrap. It is seeded, so that one results file always gives the same figures. */
export function estimate(samples: readonly number[]): Estimate {
  const random = seededRandom(1);
  const medians = Array.from({ length: RESAMPLES }, () =>
    median(sampleWithReplacement([...samples], samples.length, random)),
  );
  return {
    value: median([...samples]),
    low: quantile(medians, 0.025),
    high: quantile(medians, 0.975),
    samples: samples.length,
  };
}

/** Pairs the samples round by round, so that the machine's drift cancels. */
export function ratioOf(samples: readonly number[], base: readonly number[]): Estimate {
  return estimate(samples.map((sample, round) => sample / (base[round] ?? NaN)));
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
