// The pages that `npm run docs` writes from the published results.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/node/paths.ts';
import {
  choicesIn,
  forAnExistingApp,
  INTRODUCTION,
  NOT_COMPARED,
  type Advice,
} from '../conclusions/advice.ts';
import { answerTo, BOLD_RULE } from '../conclusions/answer.ts';
import { ABOUT_THE_CLAIMS, judge } from '../conclusions/claims.ts';
import { outdatedNote } from '../published.ts';
import { cellText, type Cell, type Table } from '../questions/Table.ts';
import type { Results } from '../results/Results.ts';
import { pictureOf } from './chart.ts';
import { headlineOf } from './headline.ts';
import { withSteps } from './migrating.ts';
import { ratesOf } from './rates.ts';
import { ABOUT_WARNINGS, describeRun, sectionsOf } from './sections.ts';

/** For each generated doc, how its text follows from the results and its present text. */
export const generatedDocs: Readonly<Record<string, (results: Results, present: string) => string>> = {
  'docs/results.md': resultsPage,
  'docs/choose.md': choosePage,
  'docs/measurements.md': measurementsPage,
  'docs/migrating.md': (_results, present) => withSteps(present),
  'docs/rates.svg': (results) => {
    const [colours = ''] =
      /^:root \{[^}]*\}/.exec(readFileSync(join(ROOT, 'bench/report/report.css'), 'utf8')) ?? [];
    return pictureOf(ratesOf(results), colours);
  },
  'README.md': (results, present) =>
    present.replace(
      /(<!-- headline -->).*(<!-- \/headline -->)/s,
      (_, open, close) => `${open}\n${opening(results, 'docs/').join('\n\n')}\n${close}`,
    ),
};

/** `docs` is the way from the page to the docs' folder. */
function opening(results: Results, docs: string): string[] {
  const { answer, speed, compiler } = answerTo(results);
  const { rows, ...table } = headlineOf(results);
  const linked = rows.map((row) => ({
    ...row,
    label: `[${row.label}](${docs}measurements.md#${row.source})`,
  }));
  return [
    answer.text,
    tableText({ ...table, rows: linked }),
    `<sub>${BOLD_RULE}</sub>`,
    `${speed.text} ${compiler.text}`,
  ];
}

const anchorOf = (title: string): string => title.toLowerCase().replaceAll(' ', '-');

/** Its anchors keep links working that were made when the full tables were on this page. */
function resultsPage(results: Results): string {
  const sections = sectionsOf(results);
  const link = (title = ''): string => `[${title}](measurements.md#${anchorOf(title)})`;
  const claims = judge(results).map(({ number, about, claim, verdict, evidence, section }) => [
    `${number}. ${about}: ${claim}`,
    `**${verdict}**`,
    `${evidence} ${link(sections.find(({ id }) => id === section)?.title)}`,
  ]);
  return page([
    '# Results',
    '<a id="findings"></a>',
    ...opening(results, ''),
    '[Which should you choose?](choose.md) turns these figures into advice, and says what we did not compare.',
    '## Message rates',
    '![A bar chart of the message rates, as written and after the fix](rates.svg)',
    `${answerTo(results).rates.text} [The figures](measurements.md#message-rates)`,
    ...[ratesOf(results).warning ?? []].flat(),
    '## Claims',
    ABOUT_THE_CLAIMS,
    grid(['Claim', 'Verdict', 'Evidence'], claims, '---'),
    '## Every figure',
    sections.map(({ title }) => `- <a id="${anchorOf(title)}"></a>${link(title)}`).join('\n'),
    `<a id="targets"></a><a id="anomalies"></a>${ABOUT_WARNINGS} [The method](benchmark.md) says how each is measured.`,
  ]);
}

function choosePage(results: Results): string {
  const evidence = ({ text, section }: Advice): string => `${text} [The figures](measurements.md#${section})`;
  const choices = choicesIn(results).map((one) => [one.need, `**${one.app}**`, evidence(one)]);
  return page([
    '# Which should you choose?',
    INTRODUCTION,
    answerTo(results).answer.text,
    '## If you are starting',
    grid(['If you need', 'Choose', 'Why'], choices, '---'),
    '<a id="what-did-not-matter"></a>',
    '## If you already have an app',
    listText(Object.values(forAnExistingApp(results)).map(evidence)),
    'Already on Redux? See [how to move to RTK Query or TanStack Query](migrating.md), a screen at a time.',
    '<a id="limits"></a>',
    '## What we did not compare',
    NOT_COMPARED,
    ...[outdatedNote(results) ?? []].flat(),
  ]);
}

function listText(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

function measurementsPage(results: Results): string {
  return page([
    '# Measurements',
    'These are the figures behind [Results](results.md). Each table links to its method. `npm run bench -- --from bench/published.json` writes that run’s own report, with charts and further tables.',
    describeRun(results),
    `Lines, bytes of source and of JavaScript, and the cost of each change are counted from today’s source. ${outdatedNote(results) ?? ''}`.trim(),
    ...sectionsOf(results).flatMap(({ title, note, method, tables }) => [
      `## ${title}`,
      note,
      ...tables
        .filter(({ detail }) => !detail)
        .flatMap((table) => [
          ...(table.id ? [`<a id="${table.id}"></a>`] : []),
          tableText({ ...table, title: `${table.title} ([method](benchmark.md#${method}))` }),
        ]),
    ]),
  ]);
}

function page(parts: readonly string[]): string {
  return `${parts.join('\n\n')}\n`;
}

function tableText({ title, columns, rows, note, warning }: Table): string {
  const text = (cell: Cell | undefined): string => (cell?.isBest ? `**${cellText(cell)}**` : cellText(cell));
  const body = rows.map(({ label, cells }) => [label, ...cells.map(text)]);
  return [grid([title, ...columns], body, '--:'), note, warning].filter(Boolean).join('\n\n');
}

function grid(head: readonly string[], rows: readonly string[][], align: string): string {
  const rule = head.map((_, index) => (index === 0 ? '---' : align));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
