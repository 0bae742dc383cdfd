// Charts are drawn once, in Node, so that a report is plain HTML and SVG that needs no script.

import * as Plot from '@observablehq/plot';
import { Window } from 'happy-dom';
import { escape } from './escape.ts';
import { formatCell, type Table } from './Table.ts';

// Plot wants the browser's Document type; happy-dom's has all that it uses.
export const document = new Window().document as unknown as Document;
const [WIDTH, BAR] = [300, 22];

type ColourOf = (entry: string) => string | undefined;

export function chartOf(table: Table, colourOf: ColourOf): string {
  const panels = panelsOf(table, colourOf).map(
    ({ title, svg }) => `<figure><figcaption>${escape(title)}</figcaption>${svg.outerHTML}</figure>`,
  );
  return `<div class="charts${table.columns.some(colourOf) ? '' : ' wide'}">${panels.join('')}</div>`;
}

/** The same charts as one picture, for Markdown. `css` defines the colours. */
export function pictureOf(table: Table, colourOf: ColourOf, css: string): string {
  const [across, width, height] = [3, WIDTH + 10, table.columns.length * BAR + 40];
  const panels = panelsOf(table, colourOf).map(({ title, svg }, index) => {
    svg.querySelector('style')?.remove();
    const place = `translate(${(index % across) * width + 8} ${Math.floor(index / across) * height + 28})`;
    return `<g transform="${place}"><text y="-8" font-weight="600" text-anchor="start">${escape(title)}</text>${svg.innerHTML}</g>`;
  });
  const box = `0 0 ${across * width} ${Math.ceil(panels.length / across) * height}`;
  const style = `<style>:root { color-scheme: light dark; color: CanvasText; background: Canvas; font: 12px system-ui, sans-serif } ${css}</style>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" fill="currentColor">${[style, ...panels].join('\n')}</svg>\n`;
}

/** One small chart for each row or column of a table, whichever is not the entries being compared. */
function panelsOf(table: Table, colourOf: ColourOf): { title: string; svg: Element }[] {
  const entriesAreColumns = table.columns.some(colourOf);
  const points = table.rows.flatMap(({ label, cells }) =>
    cells.flatMap((cell, index) => {
      const column = table.columns[index] ?? '';
      const [entry, panel] = entriesAreColumns ? [column, label] : [label, column];
      return cell
        ? [{ ...cell, entry, panel, colour: colourOf(entry) ?? 'currentColor', text: formatCell(cell).value }]
        : [];
    }),
  );

  return [...new Set(points.map(({ panel }) => panel))].map((panel) => {
    const data = points.filter((point) => point.panel === panel);
    const entries = data.map(({ entry }) => entry);
    const common = { y: 'entry', x: 'value' };
    const bars = table.chart === 'bars';
    const ratios = points.flatMap(({ value, low = value, high = value }) => [low, high]);
    const marginLeft = 14 + 6.8 * Math.max(...entries.map(({ length }) => length));
    const svg = Plot.plot({
      document,
      width: Math.max(WIDTH, marginLeft + 190),
      height: entries.length * BAR + (bars ? 4 : 26),
      marginLeft,
      marginRight: 46,
      marginTop: 2,
      marginBottom: bars ? 2 : 24,
      style: { fontSize: '11px', fontFamily: 'inherit' },
      x: bars
        ? { axis: null, domain: [0, Math.max(...data.map(({ value }) => value)) || 1] }
        : { label: null, ticks: 3, nice: true, domain: [Math.min(0.9, ...ratios), Math.max(1.1, ...ratios)] },
      y: { label: null, tickSize: 0, domain: entries },
      color: { type: 'identity' },
      marks: bars
        ? [
            Plot.barX(data, { ...common, fill: 'colour', rx: 2 }),
            Plot.text(data, { ...common, text: 'text', dx: 4, textAnchor: 'start' }),
          ]
        : [
            Plot.ruleX([1], { strokeDasharray: '2 3' }),
            Plot.ruleY(data, { y: 'entry', x1: 'low', x2: 'high', stroke: 'colour', strokeWidth: 2 }),
            Plot.dot(data, { ...common, fill: 'colour', r: 4 }),
            Plot.text(data, { y: 'entry', text: 'text', frameAnchor: 'right', dx: 32 }),
          ],
    });
    // The table beside it is the text alternative.
    svg.setAttribute('aria-hidden', 'true');
    return { title: panel, svg };
  });
}

/** A curve for each row, on logarithmic scales. A dashed one is a variant beside its app. */
export function curvesOf({ rows, curves }: Table, colourOf: ColourOf): string {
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
    marks: lines.map(({ points, stroke, isDashed }) =>
      Plot.line(points, {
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
      `<li style="--curve: 2px ${isDashed ? 'dashed' : 'solid'} ${stroke}">${escape(label)}</li>`,
  );
  return `<figure class="curves">${svg.outerHTML}<ul aria-hidden="true">${keys.join('')}</ul></figure>`;
}
