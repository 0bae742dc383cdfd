import { anomaliesOf } from '../analyse/anomalies.ts';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import { findingsOf } from '../analyse/findings.ts';
import type { Results } from '../results.ts';
import { describeRun, sectionsOf } from './sections.ts';
import { cellText, type Table } from './Table.ts';

export function toText(results: Results): string {
  const sections = sectionsOf(results).flatMap(({ title, tables }) => [
    `══ ${title} ══`,
    ...tables.filter(({ detail }) => !detail).map(tableText),
  ]);
  const claims = judgeClaims(new Figures(results)).map(
    ({ number, about, claim, basis, verdict, evidence }) =>
      `${String(number).padStart(2)}. ${about}: ${claim}: ${verdict.toUpperCase()} (${basis})\n    ${evidence}`,
  );
  const findings = findingsOf(new Figures(results)).map(
    ({ sentence, isSupported }) => `${isSupported ? '' : 'NOT SUPPORTED: '}${sentence}`,
  );
  const lists = Object.entries({
    Anomalies: anomaliesOf(new Figures(results)),
    Claims: claims,
    Findings: findings,
  });
  const parts = lists.flatMap(([title, lines]) =>
    lines.length > 0 ? [`══ ${title} ══`, lines.join('\n')] : [],
  );
  // A file's name, and all of a saved run, is a user's text, and must not be able to drive the terminal.
  const run = describeRun(results).replaceAll('\n', '\uFFFD');
  return `\n${[run, ...sections, ...parts].join('\n\n')}\n`.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');
}

export function tableText({ title, columns, rows }: Table): string {
  const grid = [
    [title, ...columns],
    ...rows.map(({ label, cells }) => [`  ${label}`, ...cells.map(cellText)]),
  ];
  const width = (column: number): number => Math.max(...grid.map((row) => row[column]?.length ?? 0));
  return grid
    .map((row) =>
      row
        .map((text, column) => (column === 0 ? text.padEnd(width(0)) : text.padStart(width(column))))
        .join('   '),
    )
    .join('\n');
}
