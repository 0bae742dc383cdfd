import { CHATS } from '../../harness/workloads.ts';
import { compared, firstSize } from '../../results/compared.ts';
import type { Checkpoint } from '../../results/memory.ts';
import type { Results } from '../../results/Results.ts';
import { byEntry, cell, type Line, type Section, type Table } from '../Table.ts';
import {
  footprintOf,
  growth,
  heapCostKB,
  keptByVisits,
  netHeap,
  REOPEN_LATENCY_MS,
  reopenMs,
  toTens,
  WARM_UP_ROUNDS,
} from './figures.ts';

const KB = 1 / 1000;
const STAGES: readonly [Checkpoint, string][] = [
  ['started', 'At the list'],
  ['opened', 'After opening a chat'],
  ['typed', 'After typing'],
  ['received', 'After receiving'],
  ['visited', 'After visiting chats'],
];

function heapLines(results: Results): Line[] {
  const chats = firstSize(results) === 'usual' ? `${CHATS.usual} chats` : 'your chats';
  return [
    [
      'Memory at start (JS heap): fixed cost, without data, kB',
      (entry) => cell(heapCostKB(results, entry)?.fixed),
    ],
    ['Memory for each 1,000 chats, kB', (entry) => cell(heapCostKB(results, entry)?.perThousandChats)],
    [
      `Memory in all, with ${chats} and the simulated server, kB`,
      (entry) => {
        const heap = footprintOf(results, entry, 'started', 'heap');
        return cell(heap && toTens(heap.value * KB));
      },
    ],
  ];
}

export function sectionsOf(results: Results): Section[] {
  const tables = results.workloads.flatMap(({ id: size }, index): Table[] => {
    const heap = STAGES.map(([stage, label]): Line => [
      label,
      (entry) => cell(netHeap(results, entry, stage, 'heap', size), 0, KB),
    ]);
    const more: Line[] = [
      [
        'The service and its data, kB (left out above)',
        () => cell(footprintOf(results, 'blank', 'started', 'heap', size)?.value, 0, KB),
      ],
      [
        'The whole page after visiting chats, kB',
        (entry) => cell(footprintOf(results, entry, 'visited', 'heap', size)?.value, 0, KB),
      ],
      ...(['data', 'code'] as const).flatMap((what): Line[] => [
        [
          `After visiting chats, net: ${what}, kB`,
          (entry) => cell(netHeap(results, entry, 'visited', what, size), 0, KB),
        ],
        [
          `Kept by visiting chats: ${what}, kB`,
          (entry) => cell(keptByVisits(results, entry, what, size), 0, KB),
        ],
      ]),
      [
        'Kept by visiting chats, in all, kB',
        (entry) => cell(keptByVisits(results, entry, 'heap', size), 0, KB),
      ],
      [
        `Reopening a chat at ${REOPEN_LATENCY_MS} ms latency, ms`,
        (entry) => cell(reopenMs(results, entry, size)),
      ],
      ['DOM nodes with a chat open', (entry) => cell(footprintOf(results, entry, 'opened', 'nodes', size))],
      [
        'Listeners with a chat open',
        (entry) => cell(footprintOf(results, entry, 'opened', 'listeners', size)),
      ],
      ['Heap growth for each round, bytes', (entry) => cell(growth(results, entry, 'heap', size))],
      ['Node growth for each round', (entry) => cell(growth(results, entry, 'nodes', size), 2)],
      ['Listener growth for each round', (entry) => cell(growth(results, entry, 'listeners', size), 2)],
    ];
    return [
      {
        ...byEntry(`Net heap in kB (${size})`, compared(results), heap),
        chart: index === 0 ? 'bars' : undefined,
      },
      { ...byEntry(`What stays (${size})`, compared(results), more), detail: index > 0 },
    ];
  });
  return [
    {
      id: 'memory',
      title: 'Memory',
      method: 'memory',
      note: `JavaScript heap after garbage collection, net of a page that holds only the service and its data. It includes compiled code, unless a row says that it is data. A range takes in that of the page subtracted. A round opens and closes a chat and a dialog; growth is read after ${WARM_UP_ROUNDS} of them.`,
      tables: [
        {
          ...byEntry('At the chat list', compared(results), heapLines(results)),
          id: 'heap-cost',
          note: 'Most of the fixed cost is the same in every app: the code with which React renders, the router and the shared views. What a library adds is the gap from Model-View, and much of that is compiled code.',
        },
        ...tables,
      ],
    },
  ];
}
