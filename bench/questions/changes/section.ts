import { sum } from 'simple-statistics';
import { changes } from '../../../changes/list.ts';
import { linesTouched, type ChangeCost } from '../../../changes/tools/ChangeCost.ts';
import type { Visit } from '../../results/changes.ts';
import { compared } from '../../results/compared.ts';
import type { Entry, Results } from '../../results/Results.ts';
import { interactions } from '../../scenarios/interactions.ts';
import { withKit } from '../code/figures.ts';
import { disagreement } from '../consistency/figures.ts';
import { dataKB, reopenMs } from '../memory/figures.ts';
import { perEvent } from '../renders/figures.ts';
import { roughRate } from '../stream/figures.ts';
import { rateLines } from '../stream/section.ts';
import { byEntry, cell, type Line, type Section, type Table } from '../Table.ts';
import { TIE_RULE } from '../ties.ts';
import {
  changesIn,
  cheapest,
  costsOf,
  keptByChangeKB,
  linesOf,
  linesOfApp,
  under,
  VISIT_LATENCY_MS,
} from './figures.ts';

export function sectionsOf(results: Results): Section[] {
  return [
    {
      id: 'changes',
      title: 'Changes',
      method: 'changes',
      note: `Each request is solved in each app. ${TIE_RULE} Lines are not effort, and the solutions are one team’s, written by models.`,
      tables: [linesTable(results), ...changes.map(({ id }) => changeTable(results, id))],
    },
  ];
}

/** `cache` has a row of its own in the headline, and a fix for speed goes with the message rates. Either would decide this sum. */
export function otherChangesLine(results: Results): Line {
  const others = changesIn(results).filter(({ id, isAboutSpeed }) => id !== 'cache' && !isAboutSpeed);
  return [
    results.change ? `Lines for ${results.change}` : `Lines for ${others.length} other changes`,
    (entry) => {
      const lines = others.flatMap(({ id }) => linesOf(results, entry, id) ?? []);
      return lines.length > 0 && lines.length === others.length ? cell(sum(lines)) : undefined;
    },
  ];
}

function allChangesLine(results: Results): Line {
  const count = changesIn(results).length;
  return [
    results.change ? `Lines changed for ${results.change}` : `Lines changed for ${count} new requirements`,
    (entry) => {
      const [all, cache] = [cell(linesOf(results, entry)), linesOf(results, entry, 'cache')];
      // That one change decides the order, so its share is shown.
      return all && cache && !results.change ? { ...all, remark: `(${cache} for a cache)` } : all;
    },
  ];
}

function withCacheLine(results: Results): Line {
  return [
    'Lines of code with caching, prefetching and retries',
    (entry) => withKit(results, entry, linesOfApp(results, entry, 'cache')),
  ];
}

function linesTable(results: Results): Table {
  const ids = solvers(results).map(({ id }) => id);
  const lines = changes.map(({ id, title }): Line => {
    const fewest = cheapest(results, ids, id);
    const remark = fewest.length > 1 ? 'tie' : 'fewest';
    return [
      title,
      (entry) => {
        const count = cell(linesOf(results, entry, id));
        return count && fewest.includes(entry) && ids.length > 1 ? { ...count, remark } : count;
      },
    ];
  });
  const table = byEntry('Lines touched by each change', solvers(results), [
    ...lines,
    allChangesLine(results),
    ...(results.change ? [] : [otherChangesLine(results)]),
  ]);
  const note = results.change
    ? undefined
    : 'The last row leaves out the cache and the busy room, which the results show by themselves.';
  return { ...table, id: 'lines-changed', note };
}

/** All that is known of one change. */
export function changeTable(results: Results, change: string): Table {
  const [apps, after] = [
    solvers(results).filter(({ id }) => costsOf(results, id, change).length > 0),
    under(results, change),
  ];
  const columns = apps.flatMap(({ id, label }) =>
    costsOf(results, id, change).map((cost) => ({ label, cost })),
  );
  const measured = byEntry('', apps, [
    [`Re-renders: ${interactions[change]?.title}`, (entry) => cell(perEvent(after, entry, 'change'), 1)],
    [
      'Milliseconds in which two screens showed different titles',
      (entry) => cell(disagreement(after, entry, 'wrongMs', 'title')),
    ],
    ['Data on the heap after visiting chats, kB', (entry) => cell(dataKB(after, entry))],
    ['The same without the change', (entry) => cell(dataKB(after, entry) && dataKB(results, entry))],
    [
      'Of that data, kept by the visits because of the change, kB',
      (entry) => cell(keptByChangeKB(results, entry, change)),
    ],
    ['Reopening a recent chat on a slow network, ms', (entry) => cell(reopenMs(after, entry))],
    ['The same without it', (entry) => cell(reopenMs(after, entry) && reopenMs(results, entry))],
    ...(change === 'busy-room' ? roomLines(results) : []),
    ...(change === 'cache' ? cacheLines(results) : []),
  ]);
  const table = costTable(change, columns);
  return {
    ...table,
    id: `change-${change}`,
    rows: [...table.rows, ...measured.rows.filter(({ cells }) => cells.some(Boolean))],
  };
}

function roomLines(results: Results): Line[] {
  return [
    ...rateLines(results),
    [
      'The shared views alone, with no state layer',
      (entry) => roughRate(results, entry, true) && roughRate(results, 'floor'),
    ],
  ];
}

function cacheLines(results: Results): Line[] {
  const both = (label: string, read: (visit: Visit) => number): Line[] =>
    [false, true].map((isCached) => [
      `${label}, ${isCached ? 'with' : 'without'} the cache`,
      (entry) => {
        const visit = results.visits.find((one) => one.entry === entry && one.isCached === isCached);
        return cell(visit && read(visit));
      },
    ]);
  return [
    ['Lines of code without them', (entry) => cell(linesOfApp(results, entry))],
    withCacheLine(results),
    ...both('Requests in one visit', ({ requests }) => requests),
    ...both(`Milliseconds of waiting at ${VISIT_LATENCY_MS} ms of latency`, ({ waitedMs }) => waitedMs),
    ...both('Kilobytes of data that the visit left on the heap', ({ keptBytes }) => keptBytes / 1000),
  ];
}

export function costTable(title: string, columns: readonly { label: string; cost: ChangeCost }[]): Table {
  const row = (label: string, read: (cost: ChangeCost) => number, remark?: (cost: ChangeCost) => string) => ({
    label,
    cells: columns.map(({ cost }) => ({ value: read(cost), digits: 0, remark: remark?.(cost) })),
  });
  return {
    title,
    columns: columns.map(({ label }) => label),
    rows: [
      row('Lines touched', linesTouched),
      row('Lines added', ({ added }) => added),
      row('Lines removed', ({ removed }) => removed),
      row('Existing lines changed', ({ rewritten }) => rewritten),
      row('Names and strings added or removed', ({ tokens }) => tokens),
      row('Files touched', ({ files }) => files),
      row('Existing files edited', ({ existingFiles }) => existingFiles),
      row(
        'Screens touched that the request does not mention',
        ({ strayScreens }) => strayScreens.length,
        ({ strayScreens }) => strayScreens.join(', '),
      ),
      row(
        'Largest view afterwards, with its hooks',
        ({ largestView }) => largestView.lines,
        ({ largestView }) => largestView.name,
      ),
    ],
  };
}

function solvers(results: Results): Entry[] {
  return compared(results).filter(({ id }) => results.costs.some(({ entry }) => entry === id));
}
