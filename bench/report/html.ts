// The report as HTML. The site's Results view is this same markup and style sheet.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apps } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';
import { anomaliesOf } from '../analyse/anomalies.ts';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import { findingsOf } from '../analyse/findings.ts';
import type { Results } from '../results.ts';
import { chartOf, groupedChartOf } from './chart.ts';
import { escape } from './escape.ts';
import { describeRun, sectionsOf } from './sections.ts';
import { formatCell, type Section, type Table } from './Table.ts';

export function toHtmlPage(results: Results): string {
  const css = ['shared/views/styles/theme.css', 'bench/report/report.css'].map((path) =>
    readFileSync(join(ROOT, path), 'utf8'),
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Triptych benchmark</title><link rel="icon" href="data:,"><style>${css.join('')}</style></head>
<body><main class="report"><h1>Triptych benchmark</h1>${toHtml(results, (id) => `#${id}-evidence`)}</main></body></html>
`;
}

/** `hrefOf` gives the address of a section, which differs between a file and the site. */
export function toHtml(results: Results, hrefOf: (section: string) => string): string {
  const [figures, sections] = [new Figures(results), sectionsOf(results)];
  function link(section: string, lead: string): string {
    const title = sections.find(({ id }) => id === section)?.title;
    return title ? `<a href="${hrefOf(section)}">${lead} ${title}</a>` : '';
  }
  const findings = findingsOf(figures).map(
    ({ sentence, isSupported, chart, section }) =>
      `<li><p>${isSupported ? '' : '<strong>This run does not support:</strong> '}${escape(sentence)}</p>${groupedChartOf(chart, colourOf)}${link(section, 'The evidence:')}</li>`,
  );
  const claims = judgeClaims(figures).map(
    ({ number, about, claim, basis, verdict, evidence, rule, section }) =>
      `<li id="claim-${number}"><h3><small>${number}. ${about}, ${basis}</small> ${claim}</h3>
      <strong data-verdict="${verdict}">${verdict}</strong>
      <p>${withCode(evidence)}</p><p class="rule">${escape(rule)} ${link(section, 'See')}</p></li>`,
  );
  // A partial run was made for its tables.
  const isOpen = findings.length < 5;
  const anomalies = anomaliesOf(figures).map((text) => `<li>${escape(text)}</li>`);
  return `${findings.length > 0 ? `<ol class="findings">${findings.join('')}</ol>` : ''}
    <p class="run">${escape(describeRun(results))}</p>
    ${fold('claims', 'Claims', `<p>QuickBird Studios' article “SwiftUI Architectures: Model-View, Redux &amp; MVVM” makes 18 claims. Each verdict is for React, and names its basis.</p><ol class="claims">${claims.join('')}</ol>`, isOpen)}
    ${sections.map((section) => fold(section.id, section.title, sectionHtml(section), isOpen)).join('\n')}
    ${fold('anomalies', 'Anomalies', anomalies.length > 0 ? `<ul>${anomalies.join('')}</ul>` : '<p>This run recorded none.</p>', isOpen)}`;
}

/** A browser opens it by itself for a link to what is inside. */
function fold(id: string, title: string, body: string, isOpen: boolean): string {
  return `<section id="${id}"><details class="fold"${isOpen ? ' open' : ''}><summary><h2>${escape(title)}</h2></summary><div id="${id}-evidence">${body}</div></details></section>`;
}

function withCode(text: string): string {
  return escape(text).replace(/`(.*?)`/g, '<code>$1</code>');
}

function sectionHtml({ title, note, tables }: Section): string {
  const shown = tables
    .filter(({ detail }) => !detail)
    .map((table) => {
      return `<h3>${escape(table.title)}</h3>${table.chart ? chartOf(table, colourOf) : ''}${tableHtml(table, title)}`;
    });
  const folded = tables
    .filter(({ detail }) => detail)
    .map((table) => `<h3>${escape(table.title)}</h3>${tableHtml(table, title)}`);
  const more =
    folded.length > 0
      ? `<details><summary>More tables: ${escape(title)}</summary>${folded.join('')}</details>`
      : '';
  return `<p>${escape(note)}</p>${shown.join('')}${more}`;
}

export function tableHtml({ title, columns, rows }: Table, section: string): string {
  const body = rows.map(({ label, cells }) => {
    const data = cells.map(formatCell).map(({ value, interval, remark }) => {
      const notes = [interval, remark].filter(Boolean).join(' ');
      return `<td${remark === 'MISSED' ? ' class="missed"' : ''}>${value}${notes && ` <small>${escape(notes)}</small>`}</td>`;
    });
    return `<tr><th scope="row">${escape(label)}</th>${data.join('')}</tr>`;
  });
  const head = columns.map((column) => `<th scope="col">${escape(column)}</th>`).join('');
  return `<div class="table" role="region" aria-label="${escape(`${section}: ${title}`)}" tabindex="0">
    <table><thead><tr><td></td>${head}</tr></thead><tbody>${body.join('')}</tbody></table></div>`;
}

export function colourOf(label: string): string | undefined {
  const index = apps.findIndex(({ name }) => label === name || label.startsWith(`${name} (`));
  return index < 0 ? undefined : `var(--app-${index}, currentColor)`;
}
