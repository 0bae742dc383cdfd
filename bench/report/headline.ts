import { changes } from '../../changes/list.ts';
import { apps } from '../../shared/lab/apps.ts';
import { isPublished, outdatedNote, readPublished } from '../published.ts';
import { changesIn, linesOf } from '../questions/changes/figures.ts';
import { codeOf } from '../questions/code/figures.ts';
import { dataKB, scriptKB } from '../questions/memory/figures.ts';
import { perEvent } from '../questions/renders/figures.ts';
import { THOROUGH_ROUNDS } from '../questions/stream/figures.ts';
import { highestRate } from '../questions/stream/figures.ts';
import { byEntry, cell, withFigures, type Cell, type Table } from '../questions/Table.ts';
import { compared } from '../results/compared.ts';
import type { Entry, Results } from '../results/Results.ts';

/** The README's table. */
export function headlineOf(results: Results, entries = compared(results)): Table {
  const table = byEntry('Headline figures', entries.map(withShortName), [
    ['Lines of code', (app) => linesOfCode(results, app)],
    ['Lines in the largest view', (app) => cell(codeOf(results, app)?.largestView?.lines)],
    [
      `Lines changed for ${changesIn(results).length || changes.length} new requirements`,
      (app) => cell(linesOf(results, app)),
    ],
    ['Messages a second before it lags', (app) => cell(highestRate(results, app)?.value)],
    ['Re-renders for a new message', (app) => cell(perEvent(results, app, 'receive-open'))],
    ['Data in memory after 50 chats, kB', (app) => cell(dataKB(results, app))],
    ['JavaScript, gzipped kB', (app) => cell(scriptKB(results, app))],
  ]);
  const isRough = entries.some(({ id }) => (highestRate(results, id)?.samples ?? Infinity) < THOROUGH_ROUNDS);
  return {
    ...table,
    note: outdatedNote(results),
    warning: isRough
      ? 'The rate is rough: it comes from one short search, where the published one has three.'
      : undefined,
  };
}

/** The rows that a run has figures for. In anyone else's run, each has the published row under it. */
export function besidePublished(results: Results): Table {
  const own = headlineOf(results);
  if (isPublished(results)) return withFigures(own);
  const published = headlineOf(readPublished(), compared(results));
  const rows = own.rows.flatMap((row, index) =>
    row.cells.some(Boolean)
      ? [row, { label: 'as published', cells: published.rows[index]?.cells ?? [], isAside: true }]
      : [],
  );
  return withFigures({ ...own, rows, note: published.note });
}

function withShortName(entry: Entry): Entry {
  const app = apps.find(({ id }) => id === entry.id);
  return { ...entry, label: app?.shortName ?? app?.name ?? entry.label };
}

function linesOfCode(results: Results, app: string): Cell | undefined {
  const code = codeOf(results, app);
  return (
    code && {
      value: code.wiring.lines,
      digits: 0,
      remark: code.kit.lines ? `+ ${code.kit.lines} kit` : undefined,
    }
  );
}
