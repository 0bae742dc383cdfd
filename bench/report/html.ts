// The report as HTML. The site's Results view is this same markup and style sheet.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apps } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import type { Results } from '../results.ts';
import { chartOf } from './chart.ts';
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
<body><main class="report"><h1>Triptych benchmark</h1>${toHtml(results, (id) => `#${id}`)}</main></body></html>
`;
}

/** `hrefOf` gives the address of a section, which differs between a file and the site. */
export function toHtml(results: Results, hrefOf: (section: string) => string): string {
  const sections = sectionsOf(results);
  const link = (id: string, text: string): string => `<a href="${hrefOf(id)}">${escape(text)}</a>`;
  const claims = judgeClaims(new Figures(results)).map(
    ({ number, about, claim, verdict, evidence, rule, section }) => {
      const figures = sections.find(({ id }) => id === section);
      return `<li id="claim-${number}"><h3><small>${number}. ${about}</small> ${claim}</h3>
      <strong data-verdict="${verdict}">${verdict}</strong>
      <p>${escape(evidence)}</p><p class="rule">${escape(rule)} ${figures ? link(section, `See ${figures.title}`) : ''}</p></li>`;
    },
  );
  return `<p class="run">${escape(describeRun(results))}</p>
    <nav aria-label="Sections">${[{ id: 'claims', title: 'Claims' }, ...sections].map(({ id, title }) => link(id, title)).join('')}</nav>
    <section id="claims"><h2>Claims</h2>
      <p>QuickBird Studios' article “SwiftUI Architectures: Model-View, Redux &amp; MVVM” makes 18 claims. Each verdict for React is computed from the figures below.</p>
      <ol class="claims">${claims.join('')}</ol></section>
    ${sections.map(sectionHtml).join('\n')}`;
}

function sectionHtml({ id, title, note, tables }: Section): string {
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
  return `<section id="${id}"><h2>${escape(title)}</h2><p>${escape(note)}</p>${shown.join('')}${more}</section>`;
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

function colourOf(label: string): string | undefined {
  const index = apps.findIndex(({ name }) => label === name || label.startsWith(`${name} (`));
  return index < 0 ? undefined : `var(--app-${index}, currentColor)`;
}
