// The report in a terminal: one screen of it, unless every table is asked for.

import { stripVTControlCharacters } from 'node:util';
import { shorten } from '../../shared/model/text.ts';
import { cellText, withFigures, type Section, type Table } from '../questions/Table.ts';
import type { Results } from '../results/Results.ts';
import { besidePublished, headlineOf } from './headline.ts';
import { describeRun, gapsIn, sectionsOf } from './sections.ts';

/** For output that goes to no terminal. */
const USUAL_WIDTH = 100;
const LEAST_WIDTH = 20;
/** Rather than wrap its labels narrower than this, a table is split. */
const LABEL_WIDTH = 24;
/** Beside a single column, which cannot be split. */
const NARROWEST_LABEL = 8;
const GAP = '  ';
/** A table that was asked for is printed only if the final report then stays within this. */
const MOST_LINES = 40;
const MOST_NOTES = 3;
/** Notes after the first failure are printed only while all of them stay within this. */
const MOST_NOTE_LINES = 6;

/** The terminal's width, if there is a terminal. When the output is piped, the errors may still go to one. */
export function terminalWidth(): number | undefined {
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || process.stderr.columns;
  return columns > 0 ? Math.max(Math.floor(columns), LEAST_WIDTH) : undefined;
}

/** What is printed as soon as the headline figures are known. */
export function earlyText(results: Results, width = USUAL_WIDTH): string {
  const table = withFigures(headlineOf(results));
  return table.rows.length > 0 ? `\n${tableText(table, width)}` : '';
}

export function toText(
  results: Results,
  tables: 'all' | 'those that fit' | 'none',
  terminal?: number,
): string {
  const width = terminal ?? USUAL_WIDTH;
  const sections = sectionsOf(results);
  const headline = besidePublished(results);
  const notes = [
    ...gapsIn(results),
    ...sections.flatMap((one) => one.tables).flatMap(({ warning }) => warning ?? []),
  ];
  const lines = [
    ...[headline, ...(tables === 'all' ? [] : inPlaceOfRows(results, headline, sections))]
      .filter(({ rows }) => rows.length > 0)
      .flatMap((table) => ['', ...tableText(table, width).split('\n')]),
    '',
    ...wrap(shorten(plain(describeRun(results)), 3.5 * USUAL_WIDTH), width),
    ...(headline.note && headline.rows.length > 0 ? wrap(plain(headline.note), width) : []),
    ...noteLines(notes, results.partial ? 2 : 1, width),
  ];

  for (const section of tables === 'none' ? [] : sections) {
    if (tables === 'all') lines.push('', ...wrap(`══ ${section.title} ══`, width));
    for (const table of section.tables) {
      const text = ['', ...tableText(table, terminal).split('\n')];
      const isAskedFor = results.scenarios.some(
        ({ id, title }) => id === section.id || table.rows[0]?.label.startsWith(`${title} (`),
      );
      const fits = lines.length + text.length <= MOST_LINES && text.every(({ length }) => length <= width);
      if (tables === 'all' || (isAskedFor && fits && !table.detail)) lines.push(...text);
    }
  }
  return lines.join('\n');
}

/** What a narrower run was for, where the headline has no row for it: a change's own figures, or the heap at one size. */
function inPlaceOfRows({ change }: Results, headline: Table, sections: readonly Section[]): Table[] {
  const hasMemory = headline.rows.some(({ source }) => source === 'heap-cost');
  return sections
    .flatMap(({ tables }) => tables)
    .filter(({ id }) => id === `change-${change}` || (id === 'heap-cost' && !hasMemory));
}

/** A note is printed whole or not at all, since a failure ends with its reason. The first `least` always are. */
function noteLines(notes: readonly string[], least: number, width: number): string[] {
  const lines: string[] = [];
  for (const [index, note] of notes.entries()) {
    const own = wrap(plain(stripVTControlCharacters(note).replace(/\s+/g, ' ')), width);
    if (index >= MOST_NOTES || (index >= least && lines.length + own.length > MOST_NOTE_LINES))
      return [...lines, ...wrap(`The report names ${notes.length - index} more.`, width)];
    lines.push(...own);
  }
  return lines;
}

/** If it is wider than `most`, its cells wrap, and then its labels. If that is not enough, it is split. */
export function tableText({ title, columns, rows }: Table, most = Infinity): string {
  const grid = [
    [title, ...columns],
    ...rows.map(({ label, cells, isAside }) => [
      `${isAside ? '    ' : '  '}${label}`,
      ...cells.map(cellText),
    ]),
  ];
  return gridText(
    grid.map((row) => row.map(plain)),
    most,
  );
}

function gridText(grid: readonly string[][], most: number): string {
  const columns = (grid[0] ?? []).map((_, column) => grid.map((row) => row[column] ?? ''));
  const widths = widthsOf(columns, most);
  if (!widths) {
    let count = columns.length - 1;
    while (!widthsOf(columns.slice(0, count), most)) count--;
    const parts = [grid.map((row) => row.slice(0, count)), grid.map((row) => row.toSpliced(1, count - 1))];
    return parts.map((part) => gridText(part, most)).join('\n\n');
  }
  return grid
    .flatMap((row) => {
      const cells = widths.map((width, column) => wrap(row[column] ?? '', width));
      return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) =>
        widths
          .map((width, column) => (cells[column]?.[line] ?? '')[column === 0 ? 'padEnd' : 'padStart'](width))
          .join(GAP)
          .trimEnd(),
      );
    })
    .join('\n');
}

/** The width of each column, or nothing if they cannot all fit without breaking a word or a number. */
function widthsOf([labels = [], ...columns]: readonly string[][], most: number): number[] | undefined {
  const longest = (texts: readonly string[]): number => Math.max(1, ...texts.map(({ length }) => length));
  const room = (widths: readonly number[]): number =>
    widths.reduce((left, width) => left - width - GAP.length, most);
  const sizes = columns.map((texts) => ({
    whole: longest(texts),
    word: Math.min(longest(texts.flatMap((text) => text.split(' '))), most - NARROWEST_LABEL - GAP.length),
  }));
  const label = longest(labels);
  let widths = sizes.map(({ whole }) => whole);
  for (let cap = Math.min(most, Math.max(...widths)); room(widths) < label && cap > 0; cap--)
    widths = sizes.map(({ whole, word }) => Math.max(word, Math.min(whole, cap)));
  if (columns.length > 1 && room(widths) < Math.min(label, LABEL_WIDTH, most / 2)) return undefined;
  return [Math.min(label, room(widths)), ...widths];
}

/** Breaks at a space or after a hyphen where it can. Every line is indented as the first is. */
function wrap(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const indent = ' '.repeat(Math.min(text.length - text.trimStart().length, width >> 1));
  const rest = width - indent.length;
  const lines = text.match(new RegExp(`\\S.{0,${rest - 1}}(?:(?= |$)|(?<=-))|\\S{1,${rest}}`, 'g')) ?? [''];
  return lines.map((line) => indent + line);
}

/** A file's name, and all of a saved run, is a user's text, and must not be able to drive the terminal. */
function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}
