// Charts are drawn once, in Node, so that a report is plain HTML and SVG that needs no script.

import * as Plot from '@observablehq/plot';
import { Window } from 'happy-dom';
import { escape } from './escape.ts';
import { formatCell, type Table } from './Table.ts';

const { document } = new Window();
const WIDTH = 300;

/** One small chart for each row or column of a table, whichever is not the entries being compared. */
export function chartOf(table: Table, colourOf: (entry: string) => string | undefined): string {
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

  const panels = [...new Set(points.map(({ panel }) => panel))].map((panel) => {
    const data = points.filter((point) => point.panel === panel);
    const entries = data.map(({ entry }) => entry);
    const common = { y: 'entry', x: 'value' };
    const bars = table.chart === 'bars';
    const ratios = points.flatMap(({ value, low = value, high = value }) => [low, high]);
    const marginLeft = 14 + 6.8 * Math.max(...entries.map(({ length }) => length));
    const svg = Plot.plot({
      // Plot wants the browser's Document type; happy-dom's has all that it uses.
      document: document as unknown as Document,
      width: Math.max(WIDTH, marginLeft + 190),
      height: entries.length * 22 + (bars ? 4 : 26),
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
    return `<figure><figcaption>${escape(panel)}</figcaption>${svg.outerHTML}</figure>`;
  });
  return `<div class="charts${entriesAreColumns ? '' : ' wide'}">${panels.join('')}</div>`;
}

/** A whole table as one chart: a group of bars for each row, on one scale. */
export function groupedChartOf(
  { title, columns, rows }: Table,
  colourOf: (entry: string) => string | undefined,
): string {
  const lines = rows
    .flatMap(({ label, cells }) => [
      { heading: label },
      ...cells.flatMap((cell, index) =>
        cell ? { value: cell.value, text: formatCell(cell).value, entry: columns[index] ?? '' } : [],
      ),
    ])
    .map((line, y) => ({ ...line, y }));
  const [headings, bars] = [
    lines.filter((line) => 'heading' in line),
    lines.filter((line) => 'value' in line),
  ];
  const svg = Plot.plot({
    document: document as unknown as Document, // As above.
    width: 350,
    height: lines.length * 19,
    margin: 0,
    marginLeft: 112,
    marginRight: 44,
    style: { fontSize: '12px', fontFamily: 'inherit' },
    x: { axis: null, domain: [0, Math.max(1, ...bars.map(({ value }) => value))] },
    y: { axis: null, type: 'band', domain: lines.map(({ y }) => y), padding: 0.2 },
    color: { type: 'identity' },
    marks: [
      Plot.text(headings, { y: 'y', text: 'heading', frameAnchor: 'left', dx: -112, dy: 1, fontWeight: 600 }),
      Plot.text(bars, {
        y: 'y',
        text: ({ entry }) => entry.replace(/.* (\S+) \+ .*(?= \(guest)/, '$1'),
        frameAnchor: 'left',
        textAnchor: 'end',
        dx: -6,
      }),
      Plot.barX(bars, { y: 'y', x: 'value', fill: ({ entry }) => colourOf(entry) ?? 'currentColor', rx: 2 }),
      Plot.text(bars, { y: 'y', x: 'value', text: 'text', dx: 4, textAnchor: 'start' }),
    ],
  });
  svg.setAttribute('aria-hidden', 'true');
  const words = lines
    .map((line) => ('heading' in line ? `${line.heading}:` : `${line.entry} ${line.text},`))
    .join(' ');
  return `<figure class="grouped"><figcaption>${escape(title)}</figcaption><div role="img" aria-label="${escape(words)}">${svg.outerHTML}</div></figure>`;
}
