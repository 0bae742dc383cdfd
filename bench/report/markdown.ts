import { anomaliesOf } from '../analyse/anomalies.ts';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import { findingsOf } from '../analyse/findings.ts';
import type { Results } from '../results.ts';
import { headlineOf } from './headline.ts';
import { describeRun, sectionsOf } from './sections.ts';
import { cellText, type Table } from './Table.ts';

/** For each generated doc, how its text follows from the results and its present text. */
export const generatedDocs: Readonly<Record<string, (results: Results, present: string) => string>> = {
  'docs/results.md': resultsPage,
  'README.md': (results, present) =>
    present.replace(
      /(<!-- headline -->).*(<!-- \/headline -->)/s,
      (_, open, close) => `${open}\n${tableText(headlineOf(results))}\n${close}`,
    ),
};

function resultsPage(results: Results): string {
  const sections = sectionsOf(results);
  const claims = judgeClaims(new Figures(results)).map(
    ({ number, about, claim, basis, verdict, evidence, rule, section }) => {
      const title = sections.find(({ id }) => id === section)?.title;
      const link = title ? ` [${title}](#${title.toLowerCase()})` : '';
      return [`${number}`, `${about}: ${claim}`, `**${verdict}**`, basis, evidence + link, rule];
    },
  );
  const parts = [
    '# Results',
    'Measured by `npm run bench:publish`, which writes `bench/published.json` and generates this page from it. [The method](benchmark.md) says what each figure means.',
    describeRun(results),
    '## Findings',
    findingsOf(new Figures(results))
      .map(({ sentence, section }, index) => `${index + 1}. ${sentence} [Evidence](#${section})`)
      .join('\n'),
    '## Claims',
    'From QuickBird Studios\' article "SwiftUI Architectures: Model-View, Redux & MVVM", tested for React.',
    grid(['#', 'Claim', 'Verdict', 'Basis', 'Evidence', 'Rule'], claims, '---'),
    ...sections.flatMap(({ title, note, tables }) => [
      `## ${title}`,
      note,
      ...tables.filter(({ detail }) => !detail).map(tableText),
    ]),
    '## Anomalies',
    anomaliesOf(new Figures(results))
      .map((text) => `- ${text}`)
      .join('\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}

function tableText({ title, columns, rows }: Table): string {
  return grid(
    [title, ...columns],
    rows.map(({ label, cells }) => [label, ...cells.map(cellText)]),
    '--:',
  );
}

function grid(head: readonly string[], rows: readonly string[][], align: string): string {
  const rule = head.map((_, index) => (index === 0 ? '---' : align));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
