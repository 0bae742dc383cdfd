import { formatCount } from '../../../shared/model/text.ts';
import { CHATS } from '../../harness/workloads.ts';
import { compared, withRole } from '../../results/compared.ts';
import type { Entry, Results } from '../../results/Results.ts';
import type { StreamCounts } from '../../results/stream.ts';
import { linesOf } from '../changes/figures.ts';
import { codeOf } from '../code/figures.ts';
import { byEntry, cell, type Cell, type Line, type Section, type Table } from '../Table.ts';
import { FASTEST, GOOD_KEY_MS, highestRate, roughRate } from './figures.ts';
import { FIXED_RATES } from './measure.ts';

export function rateLines(results: Results): Line[] {
  const isUsual = results.workloads.some(({ id }) => id === 'stream');
  const chats = isUsual ? `, ${formatCount(CHATS.large)} chats` : '';
  const state = results.change && results.change !== 'busy-room' ? `after ${results.change}` : 'as written';
  function solved(entry: string): Cell | undefined {
    const rate = roughRate(results, entry, true);
    const lines = linesOf(results, entry, 'busy-room');
    if (!rate || lines === undefined) return rate;
    const library = codeOf(results, entry)?.kit.lines ? ', using our library' : '';
    const fix = lines === 0 ? '(no fix)' : `(${lines}-line fix${library})`;
    return { ...rate, remark: [rate.remark, fix].filter(Boolean).join(' ') };
  }
  return [
    [
      `Most messages a second without lag${chats}: ${state} (default batching)`,
      (entry) => roughRate(results, entry, false),
    ],
    ['Most messages a second after only a small batching fix (busy-room)', solved],
  ];
}

export function sectionsOf(results: Results): Section[] {
  const entries = withRole(results, 'app', 'variant', 'floor', 'control').filter(({ id }) =>
    results.streamTrials.some(({ entry }) => entry === id),
  );
  const trial = (entry: string, rate: number): Results['streamTrials'][number] | undefined =>
    results.streamTrials.find((one) => one.entry === entry && one.perSecond === rate);
  const counted = (title: string, digits: number, read: (counts: StreamCounts) => number): Table =>
    byRate(title, entries, digits, (entry, rate) => {
      const found = results.streamCounts.find((one) => one.entry === entry && one.perSecond === rate);
      return found && read(found);
    });

  return [
    {
      id: 'stream',
      title: 'Stream',
      method: 'stream',
      note: `Messages arrive on a fixed schedule while someone types. A rate is sustained if 95% of the keys are painted within ${GOOD_KEY_MS} ms, and the page has caught up within a second of the end. “After busy-room” is an app with its solution to that change. The floor is the shared views with no state layer.`,
      tables: [
        {
          ...byEntry('Rates, rounded to one digit', compared(results), rateLines(results)),
          id: 'message-rates',
        },
        {
          title: 'The highest sustained rate',
          columns: ['Messages a second'],
          rows: entries.map(({ id, label }) => ({ label, cells: [cell(highestRate(results, id))] })),
          chart: 'bars',
          note: `A search ends at ${formatCount(FASTEST)}, so that figure means that rate or more.`,
          warning: noiseWarning(results),
        },
        byRate(
          'From key to paint, ms for 95% of keys',
          entries,
          0,
          (entry, rate) => trial(entry, rate)?.keyMs,
        ),
        byRate(
          'Behind at the end, or when given up, ms',
          entries,
          0,
          (entry, rate) => trial(entry, rate)?.behindMs,
        ),
        counted('Commits a second', 0, ({ commits, seconds }) => commits / seconds),
        counted('Re-renders a second', 0, ({ rerenders, seconds }) => rerenders / seconds),
        counted('Commits for each frame drawn', 1, ({ commits, frames }) => commits / frames),
        heapTable(results),
      ],
    },
  ];
}

export function noiseWarning(results: Results): string | undefined {
  const twins = [compared(results)[0]?.id ?? '', 'control'].map(
    (id) => highestRate(results, id)?.value ?? NaN,
  );
  const gap = Math.max(...twins) / Math.min(...twins) - 1;
  // One step of the search is 19%.
  return gap > 0.25
    ? `These rates are noisy: one app’s highest rate, found twice, differed by ${Math.round(gap * 100)}%.`
    : undefined;
}

function byRate(
  title: string,
  entries: readonly Entry[],
  digits: number,
  read: (entry: string, rate: number) => number | undefined,
): Table {
  return {
    title,
    columns: FIXED_RATES.map((rate) => `${formatCount(rate)} a second`),
    rows: entries
      .filter(({ role }) => role !== 'control')
      .map(({ id, label }) => ({ label, cells: FIXED_RATES.map((rate) => cell(read(id, rate), digits)) })),
    curves: { over: FIXED_RATES, label: 'Messages a second' },
  };
}

function heapTable(results: Results): Table {
  const of = (id: string): Results['streamHeap'][number] | undefined =>
    results.streamHeap.find(({ entry }) => entry === id);
  const service = of('blank');
  const table = byEntry('A minute’s stream into closed chats', compared(results), [
    [
      `Heap growth over ${formatCount(service?.messages ?? 0)} messages, net of the service, kB`,
      (entry) => {
        const own = of(entry);
        return cell(own && service && (own.grownBytes - service.grownBytes) / 1000);
      },
    ],
  ]);
  const shrunk = table.columns.filter((_, index) => (table.rows[0]?.cells[index]?.value ?? 0) < -100);
  const note = `In ${shrunk.join(' and ')} the heap grew far less than with the service alone, which we cannot explain.`;
  return shrunk.length > 0 ? { ...table, note } : table;
}
