import { FLOOR_SCENARIOS, type Figures } from '../analyse/Figures.ts';
import { byEntry, cell, type Line, type Section, type Table } from '../report/Table.ts';
import { LOAD_LATENCY_MS } from '../results.ts';

export function timeSections(figures: Figures): Section[] {
  const {
    apps,
    results: { scenarios, workloads, entries },
  } = figures;
  const floor = entries.filter(({ role }) => role === 'floor');
  const [first, ...rivals] = apps;
  const lines = (read: (entry: string, scenario: string) => ReturnType<Line[1]>): Line[] =>
    scenarios.map(({ id, title, unit }) => [`${title} (${unit})`, (entry) => read(entry, id)]);

  const tables = workloads.flatMap(({ id: size }): Table[] => {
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
        `What that adds to the floor (${size})`,
        apps,
        scenarios
          .filter(({ id }) => FLOOR_SCENARIOS.includes(id))
          .flatMap(({ id, title }): Line[] => [
            [`${title}: ms added`, (entry) => cell(figures.overFloor(entry, id, size, 'mainThreadMs'), 2)],
            [
              `${title}: ms added in script alone`,
              (entry) => cell(figures.overFloor(entry, id, size, 'scriptMs'), 2),
            ],
            [
              `${title}: ratio in script alone`,
              (entry) => cell(figures.overFloor(entry, id, size, 'scriptMs', 'ratio'), 2),
            ],
          ]),
      ),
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
        detail: true,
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
      note: `Medians, with intervals of at least 95%, or a range where there are under six rounds. The floor is the shared views with no state layer. A difference is a tie if it is inside that of one app from itself, or inside the ${(figures.bias() * 100).toFixed(1)}% by which an app came under the floor.${figures.results.retired.length > 0 ? '' : ` Opening and paging are at ${LOAD_LATENCY_MS} ms of latency.`}`,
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
