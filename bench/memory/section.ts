import { WARM_UP_ROUNDS, type Figures } from '../analyse/Figures.ts';
import { byEntry, cell, type Line, type Section, type Table } from '../report/Table.ts';
import { REOPEN_LATENCY_MS, type Stage } from '../results.ts';

const KB = 1 / 1000;
const STAGES: readonly [Stage, string][] = [
  ['started', 'At the list'],
  ['opened', 'After opening a chat'],
  ['typed', 'After typing'],
  ['received', 'After receiving'],
  ['visited', 'After visiting chats'],
];

export function memorySection(figures: Figures): Section {
  const tables = figures.results.workloads.flatMap(({ id: size }, index): Table[] => {
    const heap = STAGES.map(([stage, label]): Line => [
      label,
      (entry) => cell(figures.netHeap(entry, stage, size), 0, KB),
    ]);
    const more: Line[] = [
      [
        'The service and its data, kB (left out above)',
        () => cell(figures.footprint('blank', 'started', size, 'heap')?.value, 0, KB),
      ],
      ...(['data', 'code'] as const).flatMap((what): Line[] => [
        [
          `After visiting chats, net: ${what}, kB`,
          (entry) => cell(figures.netHeap(entry, 'visited', size, what), 0, KB),
        ],
        [
          `Kept by visiting chats: ${what}, kB`,
          (entry) => cell(figures.keptByVisits(entry, size, what), 0, KB),
        ],
      ]),
      ['Kept by visiting chats, in all, kB', (entry) => cell(figures.keptByVisits(entry, size), 0, KB)],
      [
        `Reopening a chat at ${REOPEN_LATENCY_MS} ms latency, ms`,
        (entry) => cell(figures.reopenMs(entry, size)),
      ],
      ['DOM nodes with a chat open', (entry) => cell(figures.footprint(entry, 'opened', size, 'nodes'))],
      ['Listeners with a chat open', (entry) => cell(figures.footprint(entry, 'opened', size, 'listeners'))],
      ['Heap growth for each round, bytes', (entry) => cell(figures.growth(entry, 'heap', size))],
      ['Node growth for each round', (entry) => cell(figures.growth(entry, 'nodes', size), 2)],
      ['Listener growth for each round', (entry) => cell(figures.growth(entry, 'listeners', size), 2)],
    ];
    return [
      { ...byEntry(`Net heap in kB (${size})`, figures.apps, heap), chart: index === 0 ? 'bars' : undefined },
      { ...byEntry(`What stays (${size})`, figures.apps, more), detail: index > 0 },
    ];
  });
  return {
    id: 'memory',
    title: 'Memory',
    note: `JavaScript heap after garbage collection, net of a page that holds only the service and its data. The first table includes compiled code, and the second tells it from data. A range takes in that of the page subtracted. A round opens and closes a chat and a dialog; growth is read after ${WARM_UP_ROUNDS} of them.`,
    tables,
  };
}
