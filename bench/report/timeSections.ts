import { count, type Figures } from '../analyse/Figures.ts';
import { FLOOR_SCENARIOS } from '../analyse/targets.ts';
import { byEntry, cell, type Line, type Section, type Table } from './Table.ts';

export function timeSections(figures: Figures): Section[] {
  const {
    apps,
    results: { scenarios, workloads, entries },
  } = figures;
  const floor = entries.filter(({ role }) => role === 'floor');
  const [first, ...rivals] = apps;
  const lines = (read: (entry: string, scenario: string) => ReturnType<Line[1]>): Line[] =>
    scenarios.map(({ id, title, unit }) => [`${title} (${unit})`, (entry) => read(entry, id)]);

  const tables = workloads.flatMap(({ id: size }, index): Table[] => {
    const control = entries.filter(({ role }) => role === 'control');
    return [
      byEntry(
        `Main-thread ms for each event (${size})`,
        [...apps, ...floor],
        lines((entry, id) => cell(figures.time(entry, id, size), 2)),
      ),
      {
        ...byEntry(
          `Main-thread time against the floor (${size})`,
          apps,
          lines((entry, id) => cell(figures.ratio(entry, 'floor', id, size), 2)),
        ),
        chart: 'ratio',
      },
      byEntry(
        `Main-thread time against ${first?.label} (${size})`,
        [...rivals, ...control],
        lines((entry, id) => cell(figures.ratio(entry, first?.id ?? '', id, size), 2)),
      ),
      {
        ...byEntry(
          `Input to paint, in ms (${size})`,
          [...apps, ...floor],
          lines((entry, id) => cell(figures.time(entry, id, size, 'toPaintMs'), 1)),
        ),
        detail: index > 0,
      },
    ];
  });
  const growth = byEntry(
    'Main-thread time with ten times the data, as a ratio',
    apps,
    lines((entry, id) =>
      id === 'cold-start' ? undefined : cell(figures.ratio(entry, entry, id, 'large', 'usual'), 2),
    ),
  );

  return [
    {
      id: 'time',
      title: 'Time',
      note: 'Medians, with 95% intervals. The floor is the shared views with no state layer. One app also runs against itself, and a difference inside that noise is a tie.',
      tables,
    },
    {
      id: 'growth',
      title: 'Growth with size',
      note: 'A ratio of 1 means that more data costs nothing.',
      tables: [{ ...growth, chart: 'ratio' }],
    },
  ];
}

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
  const perEvent = (what: 'rerenders' | 'wasted') => (entry: string, scenario: string) => {
    const record = figures.renders(entry, scenario);
    return cell(record && count(record, what) / record.events, 1);
  };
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
