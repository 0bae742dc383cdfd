import { compared } from '../../results/compared.ts';
import { FACTS } from '../../results/consistency.ts';
import type { Results } from '../../results/Results.ts';
import { byEntry, cell, type Line, type Section } from '../Table.ts';
import { disagreement, JITTER_MS } from './figures.ts';

export function sectionsOf(results: Results): Section[] {
  const { consistency, scenarios } = results;
  const apps = compared(results);
  const wrong = apps
    .filter(({ id }) => disagreement(results, id, 'wrongAtRest', ...FACTS))
    .map(({ label }) => label);
  const warning = wrong.length > 0 ? `Two screens still differed at rest in ${wrong.join(', ')}.` : undefined;
  const totals = FACTS.flatMap((fact): Line[] => [
    [`The ${fact}: times wrong at rest`, (entry) => cell(disagreement(results, entry, 'wrongAtRest', fact))],
    [
      `The ${fact}: ms wrong on the way, in all`,
      (entry) => cell(disagreement(results, entry, 'wrongMs', fact)),
    ],
  ]);
  const found = scenarios.flatMap(({ id, title }) =>
    FACTS.flatMap((fact): Line[] => {
      const records = consistency.filter((one) => one.scenario === id && one.fact === fact);
      const perEvent = (entry: string): number | undefined =>
        records.filter((one) => one.entry === entry).map(({ wrongMs, events }) => wrongMs / events)[0];
      return records.some(({ wrongMs }) => wrongMs > 0)
        ? [[`${title}: the ${fact}`, (entry) => cell(perEvent(entry), 1)]]
        : [];
    }),
  );
  return [
    {
      id: 'consistency',
      title: 'Consistency',
      method: 'consistency',
      note: `In every frame, three facts are read from the open chat's row in the list and from its conversation, while replies and events are held back by up to ${JITTER_MS} ms.`,
      tables: [
        { ...byEntry('All scenarios', apps, totals), warning },
        byEntry('Every disagreement, in ms for each event', apps, found),
      ],
    },
  ];
}
