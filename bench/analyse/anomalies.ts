// Everything in a run that a sceptic would point at, with its cause where we know it.

import { FACTS, type Fact } from '../results.ts';
import { count, FLOOR_SCENARIOS, type Figures } from './Figures.ts';
import { targetsOf } from './targets.ts';
import { MVVM, round } from './verdict.ts';

const UNEXPLAINED = 'Unexplained.';

export function anomaliesOf(figures: Figures): string[] {
  const { apps, results } = figures;
  const timed = results.workloads.flatMap(({ id: size }) =>
    results.scenarios.map(({ id, title }) => ({ id, size, name: `${title} (${size})` })),
  );

  const disagreements = apps.flatMap(({ id: app, label }) =>
    FACTS.flatMap((fact) => {
      const records = results.consistency.filter((one) => one.entry === app && one.fact === fact);
      const list = (what: 'wrongMs' | 'wrongAtRest'): string =>
        records
          .filter((one) => one[what] > 0)
          .map((one) => `${one.scenario} ${one[what]}`)
          .join(', ');
      return [
        ...(list('wrongAtRest')
          ? [
              `${label} showed the ${fact} in two ways at rest (times: ${list('wrongAtRest')}). ${UNEXPLAINED}`,
            ]
          : []),
        ...(list('wrongMs')
          ? [
              `${label} showed the ${fact} in two ways on the way (ms: ${list('wrongMs')}). ${causeOf(app, fact)}`,
            ]
          : []),
      ];
    }),
  );

  const retired = results.retired.filter(({ label, value }) => label.includes('disagreed') && value > 0);
  const oldDisagreements =
    retired.length > 0
      ? [
          `The probe of version 1 recorded disagreements in ${retired.length} records, all listed under Retired figures. It kept the props of rows that had left the page; whether that is the cause of all is unexplained.`,
        ]
      : [];

  const underFloor = timed
    .filter(({ id }) => FLOOR_SCENARIOS.includes(id))
    .flatMap(({ id, size, name }) =>
      apps.flatMap(({ id: app, label }) => {
        const ratio = figures.ratio(app, 'floor', id, size);
        return ratio && ratio.high < 1
          ? [
              `${label} took ${ratio.value.toFixed(2)} of the floor’s time: ${name}. ${UNEXPLAINED} It is counted as noise.`,
            ]
          : [];
      }),
    );

  const twins = timed.flatMap(({ id, size, name }) => {
    const ratio = figures.ratio('control', apps[0]?.id ?? '', id, size);
    const isOff =
      ratio && ratio.samples > 1 && (ratio.low > 1 || ratio.high < 1 || Math.abs(ratio.value - 1) > 0.1);
    return isOff
      ? [
          `The same app, run twice, differed by a ratio of ${ratio.value.toFixed(2)}: ${name}. ${UNEXPLAINED} It is counted as noise.`,
        ]
      : [];
  });

  const unsteady = apps.flatMap(({ id: app, label }) =>
    FLOOR_SCENARIOS.flatMap((id) => {
      const [usual, large] = ['usual', 'large']
        .map((size) => figures.renders(app, id, size))
        .map((one) => one && count(one, 'renders') / one.events);
      return usual && large && usual !== large
        ? [
            `${label} rendered ${round(usual)} components for each event of ${id}, and ${round(large)} with ten times the data. ${UNEXPLAINED}`,
          ]
        : [];
    }),
  );

  const misses = targetsOf(figures).flatMap(({ title, limit, digits, measure, explain }) =>
    apps.flatMap(({ id, label }) => {
      const figure = measure(id);
      const value = (typeof figure === 'object' ? figure.value : figure)?.toFixed(digits);
      return Number(value) > limit
        ? [
            `${label} missed a target, with ${value} for at most ${limit}: ${title}. ${explain?.(id) ?? UNEXPLAINED}`,
          ]
        : [];
    }),
  );

  return [...disagreements, ...oldDisagreements, ...misses, ...underFloor, ...twins, ...unsteady];
}

function causeOf(app: string, fact: Fact): string {
  if (fact === 'last message') return 'It comes in two events, which no app joins.';
  return app === MVVM
    ? 'The conversation’s view model reads its own copy when it opens, and waits for the reply.'
    : UNEXPLAINED;
}
