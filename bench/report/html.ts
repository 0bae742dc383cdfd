// The report as HTML. The site's Results view is this same markup and style sheet.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/node/paths.ts';
import { choicesIn, whatDidNotMatter, type Advice } from '../conclusions/advice.ts';
import { answerTo } from '../conclusions/answer.ts';
import { ABOUT_THE_CLAIMS, judge } from '../conclusions/claims.ts';
import { isPublished, outdatedNote } from '../published.ts';
import { formatCell, type Section, type Table } from '../questions/Table.ts';
import type { Results } from '../results/Results.ts';
import { classOf } from './appOfLabel.ts';
import { chartOf, curvesOf } from './chart.ts';
import { escape } from './escape.ts';
import { besidePublished, headlineOf } from './headline.ts';
import { ABOUT_WARNINGS, describeRun, gapsIn, sectionsOf } from './sections.ts';

/** Addresses differ between a file and the site. */
export interface Links {
  section(id: string): string;
  table(id: string): string;
  /** A report in a file of its own has no method to link to. */
  method?(anchor: string): string;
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
    headline.rows.length > 0 ? `<div class="headline">${tableHtml(headline, 'Headline', links)}</div>` : '';
  const charts = chartOf({ ...headlineOf(results), chart: 'bars' });
  const figures = [
    `<p class="run" id="targets"><span id="anomalies">${escape(describeRun(results))} ${ABOUT_WARNINGS}</span></p>`,
    ...sections.map((section) => fold(section.id, section.title, sectionHtml(section, links))),
  ];
  if (!isPublished(results))
    return [...gapsIn(results).map(warningHtml), table, charts, ...figures].join('\n');

  const { answer, key } = answerTo(results);
  return `<p class="answer">${withCode(answer.text)}</p>${table}<p>${withCode(key.text)}</p>
    ${limitsHtml(results)}${charts}
    <section id="choices"><h2>Which to choose</h2>${choicesHtml(results, links)}</section>
    ${fold('claims', 'Claims', claimsHtml(results, sections, links))}
    <h2>Every figure</h2>${noteHtml(outdatedNote(results))}${figures.join('\n')}`;
}

/** A page of its own, which makes sense to someone who has seen nothing else. */
export function toChooseHtml(results: Results, links: Links): string {
  return `<p>We built one chat app in six ways, tested that they behave the same, and made nine changes to each.</p>
    <p class="answer">${withCode(answerTo(results).answer.text)}</p>${choicesHtml(results, links)}
    <h2>What did not matter</h2><ul>${whatDidNotMatter(results)
      .map((one) => `<li>${evidenceHtml(one, links)}</li>`)
      .join('')}</ul>
    ${noteHtml(outdatedNote(results))}<h2>Limits</h2>${limitsHtml(results)}`;
}

function choicesHtml(results: Results, links: Links): string {
  const items = choicesIn(results).map(
    (one) =>
      `<li><strong>Choose ${escape(one.app)}</strong> if you need ${escape(one.need)}. <span>${evidenceHtml(one, links)}</span></li>`,
  );
  return `<ul class="choices">${items.join('')}</ul>`;
}

function evidenceHtml({ text, section }: Advice, links: Links): string {
  return `${escape(text)} <a href="${links.section(section)}">The figures for ${section}</a>`;
}

function limitsHtml(results: Results): string {
  return `<ul class="limits">${answerTo(results)
    .limits.map((limit) => `<li>${escape(limit)}</li>`)
    .join('')}</ul>`;
}

function claimsHtml(results: Results, sections: readonly Section[], links: Links): string {
  const claims = judge(results).map(({ number, about, claim, verdict, evidence, section }) => {
    const link = `<a href="${links.section(section)}">See ${sections.find(({ id }) => id === section)?.title}</a>`;
    return `<li id="claim-${number}"><h3><small>${number}. ${about}</small> ${claim}</h3>
      <strong data-verdict="${verdict}">${verdict}</strong><p>${withCode(evidence)} ${link}</p></li>`;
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

function withCode(text: string): string {
  return escape(text).replace(/`(.*?)`/g, '<code>$1</code>');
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
  { title, columns, builtWith, rows, note, warning }: Table,
  section: string,
  links?: Links,
): string {
  const body = rows.map(({ label, cells, isAside, source }) => {
    const name = source && links ? `<a href="${links.table(source)}">${escape(label)}</a>` : escape(label);
    const data = cells.map(formatCell).map(({ value, interval, remark }, index) => {
      const notes = [interval, remark].filter(Boolean).join(' ');
      return `<td${classOf(columns[index] ?? '')}>${value}${notes && ` <small>${escape(notes)}</small>`}</td>`;
    });
    return `<tr${isAside ? ' class="aside"' : classOf(label)}><th scope="row">${name}</th>${data.join('')}</tr>`;
  });
  if (builtWith) {
    const data = builtWith.map(
      (text, index) => `<td${classOf(columns[index] ?? '')}><small>${escape(text)}</small></td>`,
    );
    body.unshift(`<tr><th scope="row">Built with</th>${data.join('')}</tr>`);
  }
  const head = columns.map((column) => `<th scope="col"${classOf(column)}>${escape(column)}</th>`).join('');
  return `<div class="table" role="region" aria-label="${escape(`${section}: ${title}`)}" tabindex="0">
    <table><thead><tr><td></td>${head}</tr></thead><tbody>${body.join('')}</tbody></table></div>${noteHtml(note)}${warningHtml(warning)}`;
}
