import { changes } from '../../changes/list.ts';
import { linesTouched, type Figures } from '../analyse/Figures.ts';
import { byEntry, cell, type Line, type Section, type Table } from '../report/Table.ts';
import type { ChangeCost, Entry } from '../results.ts';
import { interactions } from './interactions.ts';

export function costTable(title: string, columns: readonly { label: string; cost: ChangeCost }[]): Table {
  const row = (label: string, read: (cost: ChangeCost) => number, remark?: (cost: ChangeCost) => string) => ({
    label,
    cells: columns.map(({ cost }) => ({ value: read(cost), digits: 0, remark: remark?.(cost) })),
  });
  return {
    title,
    columns: columns.map(({ label }) => label),
    rows: [
      row('Lines touched', linesTouched),
      row('Lines added', ({ added }) => added),
      row('Lines removed', ({ removed }) => removed),
      row('Existing lines changed', ({ rewritten }) => rewritten),
      row('Names and strings added or removed', ({ tokens }) => tokens),
      row('Files touched', ({ files }) => files),
      row(
        'Screens touched that the request does not mention',
        ({ strayScreens }) => strayScreens.length,
        ({ strayScreens }) => strayScreens.join(', '),
      ),
      row(
        'Largest view afterwards, with its hooks',
        ({ largestView }) => largestView.lines,
        ({ largestView }) => largestView.name,
      ),
    ],
  };
}

const solvers = (figures: Figures): Entry[] => figures.apps.filter(({ id }) => figures.costs(id));

export function linesTable(figures: Figures): Table {
  const lines = changes.map(({ id, title }): Line => [
    title,
    (entry) => cell(figures.linesTouched(entry, id)),
  ]);
  return byEntry('Lines touched by each change', solvers(figures), lines);
}

/** All that is known of one change. */
export function changeTable(figures: Figures, change: string): Table {
  const [apps, under] = [solvers(figures), figures.under(change)];
  const columns = apps.flatMap(({ id, label }) =>
    (figures.costs(id, change) ?? []).map((cost) => ({ label, cost })),
  );
  const data = (from: Figures, entry: string) =>
    cell(from.netHeap(entry, 'visited', from.firstSize, 'data'), 0, 1 / 1000);
  const memory: Line[] = [
    ['Data on the heap after visiting chats, kB', (entry) => data(under, entry)],
    ['The same without the change', (entry) => data(under, entry) && data(figures, entry)],
    ['Reopening a recent chat on a slow network, ms', (entry) => cell(under.reopenMs(entry))],
    ['The same without it', (entry) => cell(under.reopenMs(entry) && figures.reopenMs(entry))],
  ];
  const measured = byEntry('', apps, [
    [`Re-renders: ${interactions[change]?.title}`, (entry) => cell(under.perEvent(entry, 'change'), 1)],
    ...memory,
  ]);
  const table = costTable(change, columns);
  return { ...table, rows: [...table.rows, ...measured.rows.filter(({ cells }) => cells.some(Boolean))] };
}

export function changesSection(figures: Figures): Section {
  return {
    id: 'changes',
    title: 'Changes',
    note: 'Seven requests, each solved in each of the three apps. Lines are not effort, and the solutions are one team’s, written by models.',
    tables: [linesTable(figures), ...changes.map(({ id }) => changeTable(figures, id))],
  };
}
