import { formatCount } from '../../../shared/model/text.ts';
import { appOf } from '../../harness/entries.ts';
import { estimate } from '../../harness/statistics.ts';
import type { Results } from '../../results/Results.ts';
import { cell, type Cell, type Section, type Table } from '../Table.ts';
import { callsOf } from './figures.ts';
import { ROWS } from './measure.ts';

const EVENTS = { type: 'a keystroke', 'receive-other': 'a message' };

export function sectionsOf(results: Results): Section[] {
  const entries = results.entries.filter(({ id }) => id.endsWith(':all-rows'));
  const table = (title: string, read: (entry: string, rows: number) => Cell | undefined): Table => ({
    title,
    columns: ROWS.map((rows) => `${formatCount(rows)} rows`),
    rows: entries.map(({ id, label }) => ({ label, cells: ROWS.map((rows) => read(id, rows)) })),
  });

  const tables = Object.entries(EVENTS).flatMap(([scenario, event]): Table[] => [
    {
      ...table(`Script time for ${event}, ms`, (entry, rows) => {
        const rounds = results.rowTimes.filter(
          (one) => one.entry === entry && one.scenario === scenario && one.rows === rows,
        );
        return cell(rounds[0] && estimate(rounds.map(({ scriptMs }) => scriptMs)), 1);
      }),
      curves: { over: ROWS, label: 'Rows' },
    },
    table(`Selector runs for ${event}`, (entry, rows) =>
      cell(callsOf(results, appOf(entry), scenario, rows)?.selectorRuns),
    ),
    table(`Calls to a state setter for ${event}`, (entry, rows) =>
      cell(callsOf(results, appOf(entry), scenario, rows)?.stateUpdates),
    ),
  ]);
  return [
    {
      id: 'rows',
      title: 'Mounted rows',
      method: 'mounted-rows',
      note: 'The list is not virtualised here, so every row is on the page. A subscription either has React run its selector, or calls a state setter. No render count shows that work.',
      tables,
    },
  ];
}
