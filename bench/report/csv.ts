import { anomaliesOf } from '../analyse/anomalies.ts';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import type { Results } from '../results.ts';
import { describeRun, sectionsOf } from './sections.ts';

type Field = string | number | undefined;

export function toCsv(results: Results): string {
  const figures = sectionsOf(results).flatMap(({ id, tables }) =>
    tables.flatMap(({ title, columns, rows }) =>
      rows.flatMap(({ label, cells }) =>
        cells.flatMap((cell, column): Field[][] =>
          cell
            ? [
                [
                  id,
                  title,
                  label,
                  columns[column],
                  cell.value,
                  cell.low,
                  cell.high,
                  cell.remark ?? (cell.isRange ? 'range' : undefined),
                ],
              ]
            : [],
        ),
      ),
    ),
  );
  const claims = judgeClaims(new Figures(results)).map(({ about, claim, basis, verdict, evidence }) => [
    'claims',
    'Claims',
    claim,
    about,
    verdict,
    '',
    '',
    `${evidence} Basis: ${basis}.`,
  ]);
  const anomalies = anomaliesOf(new Figures(results)).map((text) => [
    'anomalies',
    'Anomalies',
    '',
    '',
    '',
    '',
    '',
    text,
  ]);
  const header = ['section', 'table', 'row', 'column', 'value', 'low', 'high', 'remark'];
  const run = ['run', '', '', '', '', '', '', describeRun(results)];
  // The byte-order mark tells Excel that this is UTF-8.
  return `\uFEFF${[header, run, ...figures, ...claims, ...anomalies].map((row) => `${row.map(field).join(',')}\r\n`).join('')}`;
}

export function field(value: Field): string {
  if (typeof value !== 'string') return value === undefined ? '' : String(Number(value.toFixed(4)));
  // A spreadsheet would run text that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
