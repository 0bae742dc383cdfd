// Charts are drawn once, in Node, so that a report is plain HTML and SVG that needs no script.

import * as Plot from '@observablehq/plot';
import { Window } from 'happy-dom';
import { formatCell, type Cell, type Table } from '../questions/Table.ts';
import { classesOf, classOf, colourOf } from './appOfLabel.ts';
import { escape } from './escape.ts';

// Plot wants the browser's Document type; happy-dom's has all that it uses.
const document = new Window().document as unknown as Document;
const [WIDTH, BAR] = [640, 20];

/** A screen reader skips it if the table stands beside it. */
export function chartOf(table: Table, isBesideItsTable = true): string {
  const points = pointsOf(table);
  const ratios = points.flatMap(({ value, low = value, high = value }) => [low, high]);
  const panels = Object.entries(byPanel(points)).map(([title, own]) => {
    const [least, most] =
      table.chart === 'bars'
        ? [0, Math.max(...own.map(({ value }) => value)) || 1]
        : [Math.min(0.9, ...ratios), Math.max(1.1, ...ratios)];
    const at = (value: number): string =>
      `${((Math.max(0, value - least) / (most - least)) * 100).toFixed(1)}%`;
    const rows = own.map(({ entry, value, low = value, high = value, text, isLowerBound }) => {
      const arrow = isLowerBound ? `<svg x="${at(value)}"><path d="M0 0l8 8-8 8z"/></svg>` : '';
      const marks =
        table.chart === 'bars'
          ? `<rect width="${at(value)}" height="100%" rx="2"/>${arrow}`
          : `<line class="one" x1="${at(1)}" x2="${at(1)}" y2="100%"/><line x1="${at(low)}" x2="${at(high)}" y1="50%" y2="50%"/><circle cx="${at(value)}" cy="50%" r="4"/>`;
      return `<div${classOf(entry)} style="--app: ${colourOf(entry) ?? 'currentColor'}"><span>${escape(entry)}</span><svg>${marks}</svg><span>${text}</span></div>`;
    });
    return `<figure><figcaption>${escape(title)}</figcaption><div class="plot" aria-hidden="${isBesideItsTable}">${rows.join('')}</div></figure>`;
  });
  return `<div class="charts${table.columns.some(colourOf) ? '' : ' wide'}">${panels.join('')}</div>`;
}

/** A table of one column as a picture, for Markdown. `css` defines the colours. */
export function pictureOf(table: Table, css: string): string {
  const svg = barsOf(pointsOf(table));
  svg.querySelector('style')?.remove();
  const style = `<style>:root { color-scheme: light dark; color: CanvasText; background: Canvas; font: 12px system-ui, sans-serif } ${css}</style>`;
  const title = `<text x="8" y="-10" font-weight="600">${escape(table.columns.join())}</text>`;
  const box = `0 -28 ${WIDTH} ${table.rows.length * BAR + 40}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" viewBox="${box}" fill="currentColor">${style}\n${title}${svg.innerHTML}</svg>\n`;
}

interface Point extends Cell {
  readonly entry: string;
  readonly panel: string;
  readonly text: string;
}

/** There is one small chart for each row or column of a table, whichever is not the entries being compared. */
function pointsOf({ columns, rows }: Table): Point[] {
  const entriesAreColumns = columns.some(colourOf);
  return rows.flatMap(({ label, cells }) =>
    cells.flatMap((cell, index) => {
      const column = columns[index] ?? '';
      const [entry, panel] = entriesAreColumns ? [column, label] : [label, column];
      const text = `${formatCell(cell).value}${cell?.isLowerBound ? ' or more' : ''}`;
      return cell ? [{ ...cell, entry, panel, text }] : [];
    }),
  );
}

function byPanel(points: readonly Point[]): Record<string, Point[]> {
  return Object.fromEntries(
    points.map(({ panel }) => [panel, points.filter((point) => point.panel === panel)]),
  );
}

function barsOf(points: Point[]): Element {
  const entries = points.map(({ entry }) => entry);
  const common = { y: 'entry', x: 'value' };
  const fill = ({ entry }: Point): string => colourOf(entry) ?? 'currentColor';
  return Plot.plot({
    document,
    width: WIDTH,
    height: entries.length * BAR + 4,
    marginLeft: 14 + 6.8 * Math.max(...entries.map(({ length }) => length)),
    marginRight: 110,
    marginTop: 2,
    marginBottom: 2,
    x: { axis: null, domain: [0, Math.max(...points.map(({ value }) => value)) || 1] },
    y: { label: null, tickSize: 0, domain: entries },
    color: { type: 'identity' },
    marks: [
      Plot.barX(points, { ...common, fill, rx: 2 }),
      Plot.dot(
        points.filter(({ isLowerBound }) => isLowerBound),
        { ...common, fill, symbol: 'triangle', rotate: 90, r: 6, dx: 3 },
      ),
      Plot.text(points, { ...common, text: 'text', dx: 16, textAnchor: 'start' }),
    ],
  });
}

/** A curve for each row, on logarithmic scales. A dashed one is a variant beside its app. */
export function curvesOf({ rows, curves }: Table): string {
  if (!curves) return '';
  const lines = rows.map(({ label, cells }) => ({
    label,
    stroke: colourOf(label) ?? 'currentColor',
    isDashed: label.endsWith('(unbatched)'),
    points: cells.flatMap((cell, index) =>
      cell && cell.value > 0 ? [[curves.over[index], cell.value]] : [],
    ),
  }));
  const svg = Plot.plot({
    document,
    width: 420,
    height: 240,
    style: { fontSize: '11px', fontFamily: 'inherit' },
    x: {
      type: 'log',
      label: curves.label,
      ticks: curves.over,
      tickFormat: ',',
      labelArrow: false,
      labelAnchor: 'center',
      inset: 12,
    },
    y: { type: 'log', label: null, ticks: 2, tickFormat: ',', grid: true, nice: true },
    marginBottom: 36,
    marginLeft: 46,
    marks: lines.map(({ label, points, stroke, isDashed }) =>
      Plot.line(points, {
        render: (...[index, scales, values, size, context, next]) => {
          const curve = next?.(index, scales, values, size, context) ?? null;
          curve?.setAttribute('class', classesOf(label));
          return curve;
        },
        stroke,
        strokeWidth: 2,
        marker: 'dot',
        strokeDasharray: isDashed ? '4 4' : undefined,
      }),
    ),
  });
  svg.setAttribute('aria-hidden', 'true');
  const keys = lines.map(
    ({ label, stroke, isDashed }) =>
      `<li${classOf(label)} style="--curve: 2px ${isDashed ? 'dashed' : 'solid'} ${stroke}">${escape(label)}</li>`,
  );
  return `<figure class="curves">${svg.outerHTML}<ul aria-hidden="true">${keys.join('')}</ul></figure>`;
}
