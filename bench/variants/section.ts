import { FLOOR_SCENARIOS, type Figures } from '../analyse/Figures.ts';
import { cell, type Line, type Section, type Table } from '../report/Table.ts';

export function variantsSection(figures: Figures): Section {
  const { apps, variants, firstSize, results } = figures;
  const entries =
    variants.length > 0
      ? apps.flatMap((app) => [app, ...variants.filter(({ id }) => id.startsWith(`${app.id}:`))])
      : [];

  function table(
    title: string,
    ids: readonly string[],
    read: (entry: string, scenario: string) => ReturnType<Line[1]>,
  ): Table {
    const shown = results.scenarios.filter(({ id }) => ids.includes(id));
    const rows = entries.map(({ id, label }) => ({
      label,
      cells: shown.map((scenario) => read(id, scenario.id)),
    }));
    return { title, columns: shown.map((scenario) => scenario.title), rows };
  }
  const perEvent = (what: 'rerenders' | 'wasted') => (entry: string, scenario: string) =>
    cell(figures.perEvent(entry, scenario, what), 1);
  const some = [...FLOOR_SCENARIOS, 'search'];

  return {
    id: 'variants',
    title: 'Variants',
    note: 'The same source, rewritten while building. They show how much is the architecture, and how much is subscription and memoisation.',
    tables: [
      { ...table('Re-renders for each event', some, perEvent('rerenders')), chart: 'bars' },
      table('Wasted re-renders for each event', some, perEvent('wasted')),
      table(
        'Main-thread time against the standard app',
        results.scenarios
          .map(({ id }) => id)
          .filter((id) => variants.some((variant) => figures.time(variant.id, id, firstSize))),
        (entry, scenario) => {
          const [app = '', variant] = entry.split(':');
          return variant ? cell(figures.ratio(entry, app, scenario, firstSize), 2) : undefined;
        },
      ),
      {
        ...table(
          'Re-renders for each event, in every scenario',
          results.scenarios.map(({ id }) => id),
          perEvent('rerenders'),
        ),
        detail: true,
      },
    ],
  };
}
