import { Figures } from '../analyse/Figures.ts';
import { FACTS, type Results } from '../results.ts';
import { byEntry, cell, type Table } from './Table.ts';

/** A figure or two for each finding, in their order. The README and the site's Choose page repeat them. */
export function headlineOf(results: Results): Table {
  const figures = new Figures(results);
  const size = figures.firstSize;
  return byEntry('Headline figures', figures.apps, [
    ['Lines touched by seven changes', (app) => cell(figures.linesTouched(app))],
    [
      'Time that a message adds to having no state layer, ms',
      (app) => cell(figures.overFloor(app, 'receive-open', size, 'mainThreadMs'), 2),
    ],
    ['Re-renders for that message', (app) => cell(figures.perEvent(app, 'receive-open'))],
    [
      'Re-renders for a keystroke, with drafts shown in the list',
      (app) => cell(figures.under('draft-preview').perEvent(app, 'change')),
    ],
    [
      'Data on the heap after visiting 50 chats, kB',
      (app) => cell(figures.netHeap(app, 'visited', size, 'data')?.value, 0, 1 / 1000),
    ],
    [
      'Times that two screens differed at rest',
      (app) => cell(figures.disagreement(app, ...FACTS)?.wrongAtRest),
    ],
    [
      'Lines of code',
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
    ['Largest view with its hooks, lines', (app) => cell(figures.code(app)?.largestView?.lines)],
    ['JavaScript, gzipped kB', (app) => cell(figures.scriptBytes(app), 0, 1 / 1000)],
  ]);
}
