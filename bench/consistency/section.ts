import type { Figures } from '../analyse/Figures.ts';
import { byEntry, cell, type Line, type Section } from '../report/Table.ts';
import { CONSISTENCY_JITTER_MS, FACTS } from '../results.ts';

export function consistencySection(figures: Figures): Section {
  const { consistency, scenarios } = figures.results;
  const totals = FACTS.flatMap((fact): Line[] => [
    [`The ${fact}: times wrong at rest`, (entry) => cell(figures.disagreement(entry, fact)?.wrongAtRest)],
    [`The ${fact}: ms wrong on the way, in all`, (entry) => cell(figures.disagreement(entry, fact)?.wrongMs)],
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
  return {
    id: 'consistency',
    title: 'Consistency',
    note: `In every frame, three facts are read from the open chat's row in the list and from its conversation, while replies and events are held back by up to ${CONSISTENCY_JITTER_MS} ms.`,
    tables: [
      byEntry('All scenarios', figures.apps, totals),
      byEntry('Every disagreement, in ms for each event', figures.apps, found),
    ],
  };
}
