// The one rule for "more" and for a tie. Every table and every sentence uses it.

/** A figure is more than another if it is at least a fifth larger. */
const MARGIN = 0.2;
/** A smaller gap in lines can come from where the formatter wraps. */
const LEAST_LINES = 10;

export const TIE_GAP = `${MARGIN * 100}% or ${LEAST_LINES} lines`;
export const TIE_RULE = `A gap of under ${MARGIN * 100}%, or of under ${LEAST_LINES} lines, is a tie.`;

/** Each is false of a figure that a run lacks, which is NaN. */
export interface Comparisons {
  isMore(this: void, figure: number, ...others: number[]): boolean;
  isLess(this: void, figure: number, ...others: number[]): boolean;
  areAlike(this: void, ...figures: number[]): boolean;
}

function comparisons(leastGap: number): Comparisons {
  const exceeds = (large: number, small: number): boolean =>
    large > small && large - small >= Math.max(leastGap, Math.abs(small) * MARGIN);
  return {
    isMore: (figure, ...others) => others.every((other) => exceeds(figure, other)),
    isLess: (figure, ...others) => others.every((other) => exceeds(other, figure)),
    areAlike: (...figures) =>
      figures.every(Number.isFinite) && !exceeds(Math.max(...figures), Math.min(...figures)),
  };
}

export const inGeneral: Comparisons = comparisons(0);
export const { isMore, isLess, areAlike } = inGeneral;
export const inLines: Comparisons = comparisons(LEAST_LINES);
