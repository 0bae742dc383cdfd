import { count, Figures } from '../analyse/Figures.ts';
import type { Results } from '../results.ts';
import { byEntry, cell, type Line, type Table } from './Table.ts';

/** The few figures that the README and the site's Choose page repeat. */
export function headlineOf(results: Results): Table {
  const figures = new Figures(results);
  const rerenders = (label: string, scenario: string): Line => [
    `Re-renders for ${label}`,
    (app) => {
      const record = figures.renders(app, scenario);
      return cell(record && count(record, 'rerenders') / record.events, 1);
    },
  ];
  const time = (label: string, scenario: string, size: string): Line => [
    `Time for ${label}, against no state layer`,
    (app) => cell(figures.ratio(app, 'floor', scenario, size), 2),
  ];
  return byEntry('Headline figures', figures.apps, [
    rerenders('a keystroke', 'type'),
    rerenders('a message in the open chat', 'receive-open'),
    time('a keystroke', 'type', 'usual'),
    time('a message in another chat', 'receive-other', 'usual'),
    time('the same with ten times the data', 'receive-other', 'large'),
    ['Heap after visiting 50 chats, kB', (app) => cell(figures.netHeap(app, 'visited')?.value, 0, 1 / 1000)],
    ['Reopening a chat on a slow network, ms', (app) => cell(figures.reopenMs(app))],
    ['JavaScript, gzipped kB', (app) => cell(figures.scriptBytes(app), 0, 1 / 1000)],
    [
      'Lines of wiring',
      (app) => {
        const code = figures.code(app);
        return (
          code && {
            value: code.wiring.lines,
            digits: 0,
            remark: code.kit.lines ? `+ ${code.kit.lines} of kit` : undefined,
          }
        );
      },
    ],
  ]);
}
