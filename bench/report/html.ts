// The report as HTML. The site's Results view is this same markup and style sheet.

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
import { isPublished, outdatedNote } from '../published.ts';
import { formatCell, type Section, type Table } from '../questions/Table.ts';
import type { Results } from '../results/Results.ts';
import { classOf } from './appOfLabel.ts';
import { chartOf, curvesOf } from './chart.ts';
import { escape } from './escape.ts';
import { besidePublished } from './headline.ts';
import { ratesOf } from './rates.ts';
import { ABOUT_WARNINGS, describeRun, gapsIn, sectionsOf } from './sections.ts';

/** Addresses differ between a file and the site. */
export interface Links {
  section(id: string): string;
  table(id: string): string;
  /** A report in a file of its own has no other pages to link to. */
  method?(anchor: string): string;
  readonly choose?: string;
}

const IN_A_FILE: Links = { section: (id) => `#${id}-evidence`, table: (id) => `#${id}` };

export function toHtmlPage(results: Results): string {
  const css = ['shared/views/styles/theme.css', 'bench/report/report.css'].map((path) =>
    readFileSync(join(ROOT, path), 'utf8'),
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Triptych benchmark</title><link rel="icon" href="data:,"><style>${css.join('')}</style></head>
<body><main class="report"><h1>Triptych benchmark</h1>${toHtml(results, IN_A_FILE)}</main></body></html>
`;
}

/** Conclusions are written about the published run, so any other gets its figures alone. */
export function toHtml(results: Results, links: Links): string {
  const [headline, sections] = [besidePublished(results), sectionsOf(results)];
  const table =
    headline.rows.length > 0
      ? `<div class="headline">${tableHtml({ ...headline, title: 'Headline figures' }, 'Headline', links, headline.title)}${noteHtml(BOLD_RULE)}</div>`
      : '';
  const figures = [
    `<p class="run" id="targets"><span id="anomalies">${escape(describeRun(results))} ${ABOUT_WARNINGS}</span></p>`,
    ...sections.map((section) => fold(section.id, section.title, sectionHtml(section, links))),
  ];
  if (!isPublished(results)) return [...gapsIn(results).map(warningHtml), table, ...figures].join('\n');

  const { answer, speed, compiler, rates } = answerTo(results);
  const chart = ratesOf(results);
  const advice = links.choose
    ? `<p id="choices"><a href="${links.choose}">Our advice for all six</a> also says when to keep the app that you have, and what we did not compare.</p>`
    : '';
  return `<p class="answer">${inlineHtml(answer.text)}</p>${table}
    <p>${inlineHtml(speed.text)} ${inlineHtml(compiler.text)}</p>${advice}
    <section id="rates"><h2>Message rates</h2><p>${evidenceHtml({ ...rates, section: 'stream' }, links)}</p>${chartOf(chart, false)}${warningHtml(chart.warning)}</section>
    ${fold('claims', 'Claims', claimsHtml(results, sections, links))}
    <h2>Every figure</h2>${noteHtml(outdatedNote(results))}${figures.join('\n')}`;
}

/** A page of its own, which makes sense to someone who has seen nothing else. */
export function toChooseHtml(results: Results, links: Links, migrating: string): string {
  const choices = choicesIn(results).map(
    (one) =>
      `<li><strong>Choose ${escape(one.app)}</strong> if you need ${escape(one.need)}. <span>${evidenceHtml(one, links)}</span></li>`,
  );
  const existing = Object.values(forAnExistingApp(results)).map(
    (one) => `<li>${evidenceHtml(one, links)}</li>`,
  );
  return `<p>${INTRODUCTION}</p><p class="answer">${inlineHtml(answerTo(results).answer.text)}</p>
    <h2>If you are starting</h2><ul class="choices">${choices.join('')}</ul>
    <h2>If you already have an app</h2><ul>${existing.join('')}</ul>
    <p>Already on Redux? See <a href="${migrating}">how to move to RTK Query or TanStack Query</a>, a screen at a time.</p>
    <h2>What we did not compare</h2><p>${NOT_COMPARED}</p>${noteHtml(outdatedNote(results))}`;
}

function evidenceHtml({ text, section }: Advice, links: Links): string {
  return `${inlineHtml(text)} <a class="evidence" href="${links.section(section)}">The figures for ${section.replace('-', ' ')}</a>`;
}

function claimsHtml(results: Results, sections: readonly Section[], links: Links): string {
  const claims = judge(results).map(({ number, about, claim, verdict, evidence, section }) => {
    const link = `<a href="${links.section(section)}">See ${sections.find(({ id }) => id === section)?.title}</a>`;
    return `<li id="claim-${number}"><h3><small>${number}. ${about}</small> ${claim}</h3>
      <strong data-verdict="${verdict}">${verdict}</strong><p>${inlineHtml(evidence)} ${link}</p></li>`;
  });
  return `<p>${escape(ABOUT_THE_CLAIMS)}</p><ol class="claims">${claims.join('')}</ol>`;
}

export function noteHtml(text: string | undefined): string {
  return text ? `<p><small>${escape(text)}</small></p>` : '';
}

function warningHtml(text: string | undefined): string {
  return text ? `<p class="warning">${escape(text)}</p>` : '';
}

/** A browser opens it by itself for a link to what is inside. */
function fold(id: string, title: string, body: string): string {
  return `<section id="${id}"><details class="fold"><summary><h2>${escape(title)}</h2></summary><div id="${id}-evidence">${body}</div></details></section>`;
}

/** The conclusions use two marks of Markdown. */
export function inlineHtml(text: string): string {
  return escape(text)
    .replace(/`(.*?)`/g, '<code>$1</code>')
    .replace(/\*\*(.*?)\*\*/g, '<strong>$1</strong>');
}

function sectionHtml({ title, note, method, tables }: Section, links: Links): string {
  const href = method && links.method?.(method);
  const heading = (table: Table): string =>
    `<div class="table-title"${table.id ? ` id="${table.id}" tabindex="-1"` : ''}><h3>${escape(table.title)}</h3>${href ? `<a href="${href}">Method</a>` : ''}</div>`;
  const shown = tables
    .filter(({ detail }) => !detail)
    .map(
      (table) =>
        `${heading(table)}${table.chart ? chartOf(table) : curvesOf(table)}${tableHtml(table, title)}`,
    );
  const folded = tables
    .filter(({ detail }) => detail)
    .map((table) => `${heading(table)}${tableHtml(table, title)}`);
  const more =
    folded.length > 0
      ? `<details><summary>More tables: ${escape(title)}</summary>${folded.join('')}</details>`
      : '';
  return `<p>${escape(note)}</p>${shown.join('')}${more}`;
}

export function tableHtml(
  { title, columns, rows, note, warning }: Table,
  section: string,
  links?: Links,
  corner = '',
): string {
  const body = rows.map(({ label, cells, isAside, source }) => {
    const name = source && links ? `<a href="${links.table(source)}">${escape(label)}</a>` : escape(label);
    const data = cells.map(formatCell).map(({ value, interval, remark }, index) => {
      const notes = [interval, remark].filter(Boolean).join(' ');
      const figure = cells[index]?.isBest ? `<strong>${value}</strong>` : value;
      return `<td${classOf(columns[index] ?? '')}>${figure}${notes && ` <small>${escape(notes)}</small>`}</td>`;
    });
    return `<tr${isAside ? ' class="aside"' : classOf(label)}><th scope="row">${name}</th>${data.join('')}</tr>`;
  });
  const head = columns.map((column) => `<th scope="col"${classOf(column)}>${escape(column)}</th>`).join('');
  return `<div class="table" role="region" aria-label="${escape(`${section}: ${title}`)}" tabindex="0">
    <table><thead><tr><td>${escape(corner)}</td>${head}</tr></thead><tbody>${body.join('')}</tbody></table></div>${noteHtml(note)}${warningHtml(warning)}`;
}
