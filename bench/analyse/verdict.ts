// How figures become a verdict, and a sentence of evidence.

export type Verdict =
  | 'holds'
  | 'does not hold'
  | 'depends'
  | 'too close to call'
  | 'judgement'
  | 'not measured';

export const [MV, REDUX, MVVM] = ['model-view', 'redux', 'viewstate-mvvm'] as const;
export const NAMES: Readonly<Record<string, string>> = {
  [MV]: 'Model-View',
  [REDUX]: 'Redux',
  [MVVM]: 'MVVM',
};
/** A difference counts when the larger figure is more than the smaller by this share. */
export const MARGIN = 0.2;

export type Metric = (app: string) => number;

export interface Test {
  readonly verdict: Verdict;
  readonly evidence: string;
  readonly rule: string;
}

class NotMeasured extends Error {}

export function need<T>(figure: T | undefined): T {
  if (figure === undefined) throw new NotMeasured();
  return figure;
}

/** Nothing, if `run` needs a figure that is not there. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof NotMeasured) return undefined;
    throw error;
  }
}

export const round = (value: number): string =>
  value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0, signDisplay: 'negative' });

export function each(what: string, metric: (app: string) => number | string): string {
  const figures = Object.entries(NAMES).map(([app, name]) => {
    const value = metric(app);
    return `${name} ${typeof value === 'number' ? round(value) : value}`;
  });
  return `${what}: ${figures.join(', ')}.`;
}

/**
 * Holds against both other apps, depends on which if against one, and does not hold against neither.
 * Small counts must also differ by `gap`, which is halved and doubled with the margin.
 */
export function compare(
  app: string,
  direction: 'lower' | 'higher',
  what: string,
  metric: Metric,
  gap = 0,
): Test {
  const beatenAt = (margin: number): string[] =>
    Object.keys(NAMES).filter((other) => {
      const [small, large] =
        direction === 'lower' ? [metric(app), metric(other)] : [metric(other), metric(app)];
      return large > small && large >= small * (1 + margin) && large - small >= (gap * margin) / MARGIN;
    });
  const margins = [MARGIN / 2, MARGIN, MARGIN * 2];
  const verdicts = margins.map(
    (margin) => (['does not hold', 'depends', 'holds'] as const)[beatenAt(margin).length],
  );
  const verdict = (new Set(verdicts).size === 1 && verdicts[0]) || 'too close to call';
  const only = verdict === 'depends' ? ` It is true against ${NAMES[beatenAt(MARGIN)[0] ?? '']} only.` : '';
  return {
    verdict,
    evidence: each(what, metric) + only,
    rule: `Holds if ${direction} than both others by ${MARGIN * 100}%${gap ? ` and ${gap} lines` : ''}. ${verdict === 'too close to call' ? `At half that, at that, and at double: ${verdicts.join('; ')}.` : `At half and at double, it ${verdict} all the same.`}`,
  };
}

/** Two readings of one claim. It depends on which you mean, unless they agree. */
export function both(first: Test, second: Test): Test {
  const isClose = [first, second].some(({ verdict }) => verdict === 'too close to call');
  return {
    verdict: first.verdict === second.verdict ? first.verdict : isClose ? 'too close to call' : 'depends',
    evidence: `${first.evidence} ${second.evidence}`,
    rule: `By the first figure: ${first.rule} By the second: ${second.rule}`,
  };
}

export function withEvidence(test: Test, ...more: (() => string)[]): Test {
  return { ...test, evidence: [test.evidence, ...more.flatMap((read) => attempt(read) ?? [])].join(' ') };
}
