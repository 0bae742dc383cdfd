import { answerTo } from '../conclusions/answer.ts';
import { ABOUT_THE_CLAIMS, judge } from '../conclusions/claims.ts';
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
  const [answer, ...choices] = answerTo(results).map(({ text }) => text);
  const claims = judge(results).map(({ number, about, claim, verdict, evidence, section }) => {
    const title = sections.find(({ id }) => id === section)?.title;
    return [`${number}. ${about}: ${claim}`, `**${verdict}**`, `${evidence} [${title}](#${section})`];
  });
  const parts = [
    '# Results',
    answer,
    tableText(headlineOf(results)),
    choices.map((choice) => `- ${choice}`).join('\n'),
    `${describeRun(results)} [The method](benchmark.md) says what each figure means.`,
    '## Claims',
    ABOUT_THE_CLAIMS,
    grid(['Claim', 'Verdict', 'Evidence'], claims, '---'),
    ...sections.flatMap(({ title, note, tables }) => [
      `## ${title}`,
      note,
      ...tables.filter(({ detail }) => !detail).map(tableText),
    ]),
  ];
  return `${parts.join('\n\n')}\n`;
}

function tableText({ title, columns, rows, note, warning }: Table): string {
  const body = rows.map(({ label, cells }) => [label, ...cells.map(cellText)]);
  return [grid([title, ...columns], body, '--:'), note, warning].filter(Boolean).join('\n\n');
}

function grid(head: readonly string[], rows: readonly string[][], align: string): string {
  const rule = head.map((_, index) => (index === 0 ? '---' : align));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
