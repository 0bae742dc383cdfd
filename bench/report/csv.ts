import { judge } from '../conclusions/claims.ts';
import { isPublished } from '../published.ts';
import type { Table } from '../questions/Table.ts';
import type { Results } from '../results/Results.ts';
import { describeRun, gapsIn, sectionsOf } from './sections.ts';

const COLUMNS = ['section', 'table', 'row', 'column', 'value', 'low', 'high', 'remark'] as const;
type Field = string | number | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Field>>;

/** Programs find a row by its name, so the CSV keeps the name that a release gave it. */
const RELEASED_NAMES: ReadonlyMap<string, string> = new Map([
  ['Download of all JavaScript, gzipped kB', 'JavaScript first loaded, gzipped kB'],
  ['Lines of code, without a cache, libraries or shared code', 'Wiring, lines'],
  [
    'Memory at start (JS heap): fixed cost, without data, kB',
    'Memory at start (JS heap): fixed cost, without React or data, kB',
  ],
  ['Files', 'Wiring, files'],
  ['Bytes of source', 'Wiring, bytes'],
  ['Lines in our MVVM library, the kit', 'Reusable kit, lines'],
]);

export function toCsv(results: Results): string {
  const claims = isPublished(results) ? judge(results) : [];
  const rows: Row[] = [
    { section: 'run', remark: [describeRun(results), ...gapsIn(results)].join(' ') },
    ...sectionsOf(results).flatMap(({ id, tables }) => tables.flatMap((table) => rowsOf(id, table))),
    ...claims.map(({ about, claim, verdict, evidence }) => ({
      section: 'claims',
      table: 'Claims',
      row: claim,
      column: about,
      value: verdict,
      remark: evidence,
    })),
  ];
  const lines = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => field(row[column])))];
  // The byte-order mark tells Excel that this is UTF-8.
  return `\uFEFF${lines.map((line) => `${line.join(',')}\r\n`).join('')}`;
}

function rowsOf(section: string, { title, columns, rows }: Table): Row[] {
  return rows.flatMap(({ label, cells }) =>
    cells.flatMap((cell, index) => {
      if (!cell) return [];
      const remark = cell.remark ?? (cell.isRange ? 'range' : undefined);
      return {
        ...cell,
        section,
        table: title,
        row: RELEASED_NAMES.get(label) ?? label,
        column: columns[index],
        remark,
      };
    }),
  );
}

export function field(value: Field): string {
  if (typeof value !== 'string') return value === undefined ? '' : String(Number(value.toFixed(4)));
  // A spreadsheet would run text that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
