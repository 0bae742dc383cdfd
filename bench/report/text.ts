// The report in a terminal: one screen of it, unless every table is asked for.

import type { Results } from '../results.ts';
import { compared } from './compared.ts';
import { besidePublished, headlineOf } from './headline.ts';
import { describeRun, gapsIn, sectionsOf } from './sections.ts';
import { cellText, withFigures, type Table } from './Table.ts';

const WIDTH = 100;
/** With the early table and the lines of progress, a run stays within 60. */
const MOST_LINES = 30;
const MOST_NOTES = 3;

/** What is printed as soon as the headline figures are known. */
export function earlyText(results: Results): string {
  const measured = compared(results).filter(({ id }) => results.renders.some(({ entry }) => entry === id));
  const table = withFigures(headlineOf(results, measured));
  return table.rows.length > 0 ? ['', tableText(table, WIDTH), table.warning ?? ''].join('\n') : '';
}

export function toText(results: Results, tables: 'all' | 'those that fit' | 'none'): string {
  const sections = sectionsOf(results);
  const headline = besidePublished(results);
  const notes = [
    ...gapsIn(results),
    ...[headline, ...sections.flatMap((one) => one.tables)].flatMap(({ warning }) => warning ?? []),
  ];
  const more = notes.length - MOST_NOTES;
  const lines = [
    ...(headline.rows.length > 0 ? ['', ...tableText(headline, WIDTH).split('\n')] : []),
    '',
    ...wrap(plain(describeRun(results)), WIDTH).slice(0, 4),
    ...notes.slice(0, MOST_NOTES).map((note) => plain(note).replace(/(?<=^.{99}).{2,}/u, '…')),
    ...(more > 0 ? [`The report names ${more} more.`] : []),
  ];

  for (const section of tables === 'none' ? [] : sections) {
    if (tables === 'all') lines.push('', `══ ${section.title} ══`);
    for (const table of section.tables) {
      const text = ['', ...tableText(table).split('\n')];
      const isAskedFor = results.scenarios.some(
        ({ id, title }) => id === section.id || table.rows[0]?.label.startsWith(`${title} (`),
      );
      const fits = lines.length + text.length <= MOST_LINES && text.every(({ length }) => length <= WIDTH);
      if (tables === 'all' || (isAskedFor && fits && !table.detail)) lines.push(...text);
    }
  }
  return lines.join('\n');
}

/** If it is wider than `most`, the widest columns wrap. */
export function tableText({ title, columns, rows }: Table, most = Infinity): string {
  const grid = [
    [title, ...columns],
    ...rows.map(({ label, cells, isAside }) => [
      `${isAside ? '    ' : '  '}${label}`,
      ...cells.map(cellText),
    ]),
  ].map((row) => row.map(plain));
  const widths = [title, ...columns].map((_, column) =>
    Math.max(...grid.map((row) => row[column]?.length ?? 0)),
  );
  const total = (): number => widths.reduce((sum, width) => sum + width + 2, -2);
  for (let cap = Math.max(...widths.slice(1)); total() > most && cap > 0; cap--)
    for (const [column, width] of widths.entries()) if (column > 0) widths[column] = Math.min(width, cap);

  return grid
    .flatMap((row) => {
      const cells = widths.map((width, column) => wrap(row[column] ?? '', width));
      return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) =>
        widths
          .map((width, column) => (cells[column]?.[line] ?? '')[column === 0 ? 'padEnd' : 'padStart'](width))
          .join('  ')
          .trimEnd(),
      );
    })
    .join('\n');
}

/** Breaks at a space or after a hyphen where it can. */
function wrap(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?:(?= |$)|(?<=-))|\\S{${width}}`, 'g')) ?? [];
}

/** A file's name, and all of a saved run, is a user's text, and must not be able to drive the terminal. */
function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}
