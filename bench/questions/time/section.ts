import { differenceOf, ENOUGH_SAMPLES, estimate, ratioOf } from '../../harness/statistics.ts';
import { HUGE } from '../../harness/workloads.ts';
import { compared, withRole } from '../../results/compared.ts';
import type { Results } from '../../results/Results.ts';
import type { Clock } from '../../results/time.ts';
import { FLOOR_SCENARIOS } from '../../scenarios/list.ts';
import { LOAD_LATENCY_MS } from '../../scenarios/navigating.ts';
import { byEntry, cell, type Cell, type Line, type Section, type Table } from '../Table.ts';
import { ratio, timeOf, twinRatio } from './figures.ts';

/** One app on two pages should take the same time. Further apart than this, the machine was busy. */
const NOISY = 0.1;

export function sectionsOf(results: Results): Section[] {
  const growth = byEntry(
    'Main-thread time with ten times the data, as a ratio',
    compared(results),
    byScenario(results, (entry, id) =>
      id === 'cold-start' ? undefined : cell(ratio(results, entry, entry, id, 'large', 'usual'), 2),
    ),
  );
  const sorted = byEntry('Script time with 20,000 chats against 200, as a ratio', compared(results), [
    [
      'A message, with the list sorted by name and searched',
      (entry) => {
        const [huge, usual] = [HUGE, 'usual'].map(
          (size) => timeOf(results, entry, 'receive-sorted', size)?.scriptMs,
        );
        return cell(huge && usual && ratioOf(huge, usual), 2);
      },
    ],
  ]);
  const latency =
    results.retired.length > 0 ? '' : ` Opening and paging are at ${LOAD_LATENCY_MS} ms of latency.`;
  return [
    {
      id: 'time',
      title: 'Time',
      method: 'time',
      note: `One event at a time. Each figure is a median, with an interval of at least 95%, or a range where there are under six rounds. The floor is the shared views with no state layer. A ratio is also a tie if it is within the noise, which shows when one app is timed twice.${latency}`,
      tables: results.workloads.flatMap(({ id }) => tablesAt(results, id)),
    },
    {
      id: 'growth',
      title: 'Growth with size',
      method: 'time',
      note: 'A ratio of 1 means that more data costs nothing.',
      tables: [{ ...growth, chart: 'ratio' }, sorted],
    },
  ];
}

function tablesAt(results: Results, size: string): Table[] {
  const apps = compared(results);
  const [first, ...rivals] = apps;
  const withFloor = [...apps, ...withRole(results, 'floor')];
  const times = (clock: Clock, digits: number): Line[] =>
    byScenario(results, (entry, id) => {
      const samples = timeOf(results, entry, id, size)?.[clock];
      return cell(samples && estimate(samples), digits);
    });
  const against = (base = ''): Line[] =>
    byScenario(results, (entry, id) => cell(ratio(results, entry, base, id, size), 2));

  return [
    {
      ...byEntry(`Main-thread ms for each event (${size})`, withFloor, times('mainThreadMs', 2)),
      warning: noiseWarning(results, size),
    },
    { ...byEntry(`Main-thread time against the floor (${size})`, apps, against('floor')), chart: 'ratio' },
    byEntry(`What that adds to the floor (${size})`, apps, overFloor(results, size)),
    byEntry(
      `Main-thread time against ${first?.label} (${size})`,
      [...rivals, ...withRole(results, 'control')],
      against(first?.id),
    ),
    { ...byEntry(`Input to paint, in ms (${size})`, withFloor, times('toPaintMs', 1)), detail: true },
  ];
}

function byScenario(
  { scenarios }: Results,
  read: (entry: string, scenario: string) => Cell | undefined,
): Line[] {
  return scenarios.map(({ id, title, unit }) => [`${title} (${unit})`, (entry) => read(entry, id)]);
}

function overFloor(results: Results, size: string): Line[] {
  return results.scenarios
    .filter(({ id }) => FLOOR_SCENARIOS.includes(id))
    .flatMap(({ id, title }) => {
      const line = (label: string, clock: Clock, compare: typeof ratioOf): Line => [
        `${title}: ${label}`,
        (entry) => {
          const [own, floor] = [entry, 'floor'].map((one) => timeOf(results, one, id, size)?.[clock]);
          return cell(own && floor && compare(own, floor), 2);
        },
      ];
      return [
        line('ms added', 'mainThreadMs', differenceOf),
        line('ms added in script alone', 'scriptMs', differenceOf),
        line('ratio in script alone', 'scriptMs', ratioOf),
      ];
    });
}

function noiseWarning(results: Results, size: string): string | undefined {
  const gaps = results.scenarios.flatMap(({ id }) => {
    const twins = twinRatio(results, id, size);
    return twins && twins.samples >= ENOUGH_SAMPLES ? Math.abs(twins.value - 1) : [];
  });
  const widest = Math.max(0, ...gaps);
  return widest > NOISY
    ? `The machine was noisy: one app, timed twice, differed by up to ${Math.round(widest * 100)}% (${size}).`
    : undefined;
}
