// The report as plain data. The terminal, the CSV, the HTML report, the site and the docs all print this.

import { ENOUGH_SAMPLES, type Estimate } from '../harness/statistics.ts';
import type { Entry } from '../results/Results.ts';

export interface Cell {
  readonly value: number;
  readonly digits: number;
  readonly low?: number;
  readonly high?: number;
  /** There were too few samples for `low` and `high` to be a confidence interval. */
  readonly isRange?: boolean;
  readonly remark?: string;
  /** The true figure is this or more. */
  readonly isLowerBound?: boolean;
  /** It is the best in its row, or ties with the best. */
  readonly isBest?: boolean;
}

export interface Row {
  readonly label: string;
  readonly cells: readonly (Cell | undefined)[];
  /** It belongs to the row above, and is set back. */
  readonly isAside?: boolean;
  /** The `id` of the table that has these figures too, with others around them. */
  readonly source?: string;
}

export interface Table {
  /** Its anchor, if a row of the headline links to it. */
  readonly id?: string;
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Draw it too: as bars from nought, or as points around a ratio of 1. */
  readonly chart?: 'bars' | 'ratio';
  /** Draw each row as a curve, with its columns at these values. */
  readonly curves?: { readonly over: readonly number[]; readonly label: string };
  /** Left out of the docs, and folded a second time in the report. */
  readonly detail?: boolean;
  /** What a reader must know to read these figures fairly. */
  readonly note?: string;
  /** One line, if something makes these figures doubtful. */
  readonly warning?: string;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly note: string;
  /** The anchor of the heading in docs/benchmark.md that says how these figures are made. */
  readonly method?: string;
  readonly tables: readonly Table[];
}

export function cell(
  figure: (Estimate & { tie?: boolean }) | number | undefined,
  digits = 0,
  scale = 1,
): Cell | undefined {
  if (typeof figure !== 'object') return figure === undefined ? undefined : { value: figure * scale, digits };
  const interval =
    figure.samples > 1
      ? { low: figure.low * scale, high: figure.high * scale, isRange: figure.samples < ENOUGH_SAMPLES }
      : {};
  return { value: figure.value * scale, digits, ...interval, remark: figure.tie ? 'tie' : undefined };
}

export function formatCell(shown: Cell | undefined): { value: string; interval: string; remark: string } {
  if (!shown) return { value: '–', interval: '', remark: '' };
  const { value, digits, low, high, isRange, remark = '' } = shown;
  const format = (number: number): string =>
    number.toLocaleString('en', {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: 'negative',
    });
  const spread = low !== undefined && high !== undefined && format(low) !== format(high);
  return {
    value: format(value),
    interval: spread
      ? `(${isRange ? 'range ' : ''}${format(low)}${low < 0 ? ' to ' : '–'}${format(high)})`
      : '',
    remark,
  };
}

export function cellText(shown: Cell | undefined): string {
  return Object.values(formatCell(shown)).filter(Boolean).join(' ');
}

export type Line = readonly [label: string, read: (entry: string) => Cell | undefined];

/** A table with a column for each entry. */
export function byEntry(title: string, entries: readonly Entry[], lines: readonly Line[]): Table {
  return {
    title,
    columns: entries.map(({ label }) => label),
    rows: lines.map(([label, read]) => ({ label, cells: entries.map(({ id }) => read(id)) })),
  };
}

export function withFigures(table: Table): Table {
  return { ...table, rows: table.rows.filter(({ cells }) => cells.some(Boolean)) };
}
