// How figures become a verdict, and a sentence of evidence.

type Verdict = 'holds' | 'does not hold' | 'depends' | 'judgement' | 'not measured';

export const [MV, REDUX, MVVM] = ['model-view', 'redux', 'viewstate-mvvm'] as const;
export const NAMES: Readonly<Record<string, string>> = {
  [MV]: 'Model-View',
  [REDUX]: 'Redux',
  [MVVM]: 'MVVM',
};
/** A difference counts when the larger figure is at least this many times the smaller. */
export const CLEAR = 1.25;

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

export const holdsIf = (condition: boolean): Verdict => (condition ? 'holds' : 'does not hold');
export const round = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: 1 });
export const each = (what: string, metric: (app: string) => number | string): string =>
  `${what}: ${Object.entries(NAMES)
    .map(([app, name]) => {
      const value = metric(app);
      return `${name} ${typeof value === 'number' ? round(value) : value}`;
    })
    .join(', ')}.`;

/** Holds against both other apps, depends on which if against one, and does not hold against neither. */
export function compare(app: string, direction: 'lower' | 'higher', what: string, metric: Metric): Test {
  const clear = (large: number, small: number): boolean => large > small && large >= small * CLEAR;
  const beaten = Object.keys(NAMES).filter((other) =>
    direction === 'lower' ? clear(metric(other), metric(app)) : clear(metric(app), metric(other)),
  );
  const only =
    beaten.length === 1 ? ` It depends on the rival: true against ${NAMES[beaten[0] ?? '']} only.` : '';
  return {
    verdict: beaten.length === 1 ? 'depends' : holdsIf(beaten.length === 2),
    evidence: each(what, metric) + only,
    rule: `Holds if ${direction} than both others by a factor of ${CLEAR}.`,
  };
}

export function attempt(run: () => Test): Test {
  try {
    return run();
  } catch (error) {
    if (error instanceof NotMeasured)
      return { verdict: 'not measured', evidence: 'This run left out what it needs.', rule: '' };
    throw error;
  }
}
