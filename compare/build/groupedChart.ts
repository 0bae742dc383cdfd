import * as Plot from '@observablehq/plot';
import { document } from '../../bench/report/chart.ts';
import { escape } from '../../bench/report/escape.ts';
import { noteHtml } from '../../bench/report/html.ts';
import { formatCell, type Table } from '../../bench/report/Table.ts';

/** A whole table as one chart: a group of bars for each row, on one scale. */
export function groupedChartOf(
  { title, columns, rows, note }: Table,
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
    document,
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
        text: 'entry',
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
  return `<figure class="grouped"><figcaption>${escape(title)}</figcaption><div role="img" aria-label="${escape(words)}">${svg.outerHTML}</div>${noteHtml(note)}</figure>`;
}
