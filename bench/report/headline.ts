import { apps } from '../../shared/lab/apps.ts';
import { isPublished, outdatedNote, readPublished } from '../published.ts';
import { linesOf, linesOfApp } from '../questions/changes/figures.ts';
import { otherChangesLine } from '../questions/changes/section.ts';
import { heapCostKB, scriptKB } from '../questions/memory/figures.ts';
import { playedScenarios, typicalRerenders } from '../questions/renders/figures.ts';
import { linesOfSmallApp } from '../questions/small/figures.ts';
import {
  cell,
  formatCell,
  withFigures,
  type Cell,
  type Line,
  type Row,
  type Table,
} from '../questions/Table.ts';
import { inGeneral, inLines, type Comparisons } from '../questions/ties.ts';
import { compared } from '../results/compared.ts';
import type { Entry, Results } from '../results/Results.ts';

/** The README's table. Each row links to the table that has its figures, with what a reader must know of them. */
export function headlineOf(results: Results, entries = compared(results)): Table {
  const row = (source: string, ties: Comparisons, [label, read]: Line): Row => ({
    label,
    source,
    cells: withBest(
      entries.map(({ id }) => read(id)),
      ties,
    ),
  });
  return {
    title: 'Lower is better',
    columns: entries.map(headingOf),
    rows: [
      row('small-figures', inLines, ['Lines, small app', (id) => cell(linesOfSmallApp(results, id))]),
      row('code-size', inLines, ['Lines, full app', (id) => cell(linesOfApp(results, id))]),
      row('change-cache', inLines, [
        'Lines to cache, prefetch, retry',
        (id) => cell(linesOf(results, id, 'cache')),
      ]),
      row('lines-changed', inLines, otherChangesLine(results)),
      row('typical-re-renders', inGeneral, [
        'Re-renders per action or message',
        (id) => cell(typicalRerenders(results, id), 1),
      ]),
      row('heap-cost', inGeneral, [
        'Memory per 1,000 chats, kB',
        (id) => cell(heapCostKB(results, id)?.perThousandChats),
      ]),
      row('code-size', inGeneral, ['Bundle size, gzipped kB', (id) => cell(scriptKB(results, id))]),
    ],
    note: outdatedNote(results),
  };
}

/** Figures are compared as they are printed, so that a reader who checks a tie gets the same result. */
function withBest(cells: readonly (Cell | undefined)[], { areAlike }: Comparisons): (Cell | undefined)[] {
  const printed = ({ value, digits }: Cell): number => Number(value.toFixed(digits));
  const figures = cells.flatMap((one) => (one ? printed(one) : []));
  return cells.map(
    (one) => one && { ...one, isBest: figures.length > 1 && areAlike(printed(one), Math.min(...figures)) },
  );
}

/** The rows that a run has figures for. In anyone else's run, each has the published row under it, if that differs. */
export function besidePublished(results: Results, publishedRun = readPublished()): Table {
  const own = headlineOf(results);
  if (isPublished(results)) return withFigures(own);
  const published = headlineOf(publishedRun, compared(results));
  const unlike = unlikeTables(results, publishedRun);
  const rows = own.rows.flatMap((row) => {
    if (!row.cells.some(Boolean)) return [];
    const same = published.rows.find(({ label }) => label === row.label);
    if (!same || unlike.includes(row.source ?? '') || valuesOf(same) === valuesOf(row)) return [row];
    return [row, { label: 'as published', cells: same.cells, isAside: true }];
  });
  // A run that is being published measured today's apps, though the docs have yet to be told so.
  const note = results.appsHash === publishedRun.appsHash ? undefined : published.note;
  return withFigures({ ...own, rows, note });
}

/** The tables in which the two runs did not measure the same thing, so that a gap would mislead. */
function unlikeTables(own: Results, published: Results): string[] {
  const differs = (read: (run: Results) => unknown): boolean => read(own) !== read(published);
  // An edit of the reader's own is worth comparing, unless the apps had already changed since the published run.
  const isOtherCode = own.change !== undefined || (published.isOutdated && differs((run) => run.appsHash));
  if (isOtherCode || differs((run) => run.workloads[0]?.label)) return ['typical-re-renders', 'heap-cost'];
  return [
    ...(differs((run) => playedScenarios(run).join()) ? ['typical-re-renders'] : []),
    ...(differs((run) => run.browser) ? ['heap-cost'] : []),
  ];
}

function valuesOf({ cells }: Row): string {
  return cells.map((cell) => formatCell(cell).value).join(' ');
}

export function headingOf({ id, label }: Entry): string {
  const app = apps.find((one) => one.id === id);
  return app?.shortName ?? app?.name ?? label;
}
