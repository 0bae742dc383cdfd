// What we found, in seven sentences. Each takes its figures from a run, and says what that run must show for it to be true.

import { sum } from 'simple-statistics';
import { changes } from '../../changes/list.ts';
import { linesTable } from '../changes/section.ts';
import { byEntry, cell, type Line, type Table } from '../report/Table.ts';
import { FACTS, REOPEN_LATENCY_MS } from '../results.ts';
import { FLOOR_SCENARIOS, type Figures } from './Figures.ts';
import { attempt, MARGIN, MV, MVVM, NAMES, need, REDUX, round, type Metric } from './verdict.ts';

export interface Finding {
  readonly sentence: string;
  readonly isSupported: boolean;
  readonly chart: Table;
  /** The report section that has the evidence. */
  readonly section: string;
}

const THREE = Object.keys(NAMES);
const FRAME_MS = 1000 / 60;

/** The apps whose solution touched the fewest lines. */
export function cheapest(figures: Figures, change: string): string[] {
  const lines: Metric = (app) => need(figures.linesTouched(app, change));
  return THREE.filter((app) => lines(app) === Math.min(...THREE.map(lines)));
}

/** Those that the run has the figures for. */
export function findingsOf(figures: Figures): Finding[] {
  const size = figures.firstSize;
  const [most, least] = [
    (metric: Metric) => Math.max(...THREE.map(metric)),
    (metric: Metric) => Math.min(...THREE.map(metric)),
  ];
  const chart = (title: string, ...lines: Line[]): Table => byEntry(title, figures.apps, lines);
  const titleOf = (scenario: string): string =>
    figures.results.scenarios.find(({ id }) => id === scenario)?.title ?? '';

  const chatsIn = (workload?: string): string =>
    /[\d,]+ chats/.exec(figures.results.workloads.find(({ id }) => id === workload)?.label ?? '')?.[0] ?? '';

  function change(): Finding {
    const total: Metric = (app) => need(figures.linesTouched(app));
    const held = changes.filter(({ id, predicted }) => cheapest(figures, id).includes(predicted[0] ?? ''));
    const isNarrow = (id: string): boolean => {
      const [first = 0, second = 0] = THREE.map((app) => need(figures.linesTouched(app, id))).sort(
        (a, b) => a - b,
      );
      return second < first * (1 + MARGIN);
    };
    return {
      sentence: `Each architecture was the cheapest for some change, and ${held.length} of our ${changes.length} predictions held, ${held.filter(({ id }) => isNarrow(id)).length} of them narrowly; in all, MVVM touched ${total(MVVM)} lines, Redux ${total(REDUX)} and Model-View ${total(MV)}.`,
      isSupported:
        THREE.every((app) => changes.some(({ id }) => cheapest(figures, id).includes(app))) &&
        held.length < changes.length,
      chart: linesTable(figures),
      section: 'changes',
    };
  }

  function time(): Finding {
    const sizes = [
      ...new Set(
        figures.results.times.filter(({ entry }) => entry === 'floor').map(({ workload }) => workload),
      ),
    ];
    const largest = chatsIn(need(figures.results.workloads.findLast(({ id }) => sizes.includes(id))).id);
    const added = (app: string): number[] =>
      sizes.flatMap((one) =>
        FLOOR_SCENARIOS.map((id) => need(figures.overFloor(app, id, one, 'mainThreadMs')).value),
      );
    const worst = Math.max(...THREE.flatMap(added));
    return {
      sentence: `Speed is no reason to choose: with up to ${largest}, none of the three adds more than ${(Math.ceil(worst * 10) / 10).toFixed(1)} ms to a typed character or a message.`,
      isSupported: worst < FRAME_MS / 8,
      chart: byEntry(
        'Main-thread ms for each event',
        [...figures.apps, ...figures.results.entries.filter(({ role }) => role === 'floor')],
        FLOOR_SCENARIOS.map((id) => [titleOf(id), (app) => cell(figures.time(app, id, size)?.value, 1)]),
      ),
      section: 'time',
    };
  }

  function renders(): Finding {
    const [usual, bare] = [
      (app: string) => figures.perEvent(app, 'receive-open'),
      (app: string) => figures.perEvent(`${app}:no-memo`, 'receive-open'),
    ];
    const [withMemo, without]: [Metric, Metric] = [(app) => need(usual(app)), (app) => need(bare(app))];
    return {
      sentence: `For renders, memoisation matters more than architecture: a message costs ${round(least(withMemo))} to ${round(most(withMemo))} re-renders with it, and up to ${round(most(without))} without.`,
      isSupported: most((app) => without(app) - withMemo(app)) > most(withMemo) - least(withMemo),
      chart: chart(
        'Re-renders for a message in the open chat',
        ['As written', (app) => cell(usual(app))],
        ['Without memo', (app) => cell(bare(app))],
      ),
      section: 'variants',
    };
  }

  function sharing(): Finding {
    const under = figures.under('draft-preview');
    const shared: Metric = (app) => need(under.perEvent(app, 'change'));
    return {
      sentence: `When two distant screens share what is being typed, Redux renders least: ${round(shared(REDUX))} components for a keystroke, against ${round(shared(MV))} in Model-View and ${round(shared(MVVM))} in MVVM.`,
      isSupported: shared(REDUX) < Math.min(shared(MV), shared(MVVM)),
      chart: chart(
        'Re-renders for a keystroke',
        ['As written', (app) => cell(figures.perEvent(app, 'type'))],
        ['With drafts in the list', (app) => cell(under.perEvent(app, 'change'))],
      ),
      section: 'changes',
    };
  }

  function memory(): Finding {
    const under = figures.under('keep-conversations');
    const data = (from: Figures, app: string) => from.netHeap(app, 'visited', size, 'data')?.value;
    const kB: Metric = (app) => need(data(figures, app)) / 1000;
    const reopening = most((app) => need(under.reopenMs(app)));
    return {
      sentence: `With the same policy and ${chatsIn(size)}, their data differs by ${Math.round(most(kB) - least(kB))} kB, and a cache, in any of them, cuts a wait of over ${REOPEN_LATENCY_MS} ms to ${reopening} ms or less.`,
      isSupported:
        most(kB) - least(kB) < 500 &&
        least((app) => need(figures.reopenMs(app))) > REOPEN_LATENCY_MS &&
        reopening < REOPEN_LATENCY_MS / 2,
      chart: chart(
        'Data on the heap after visiting chats, kB',
        ['As written', (app) => cell(data(figures, app), 0, 1 / 1000)],
        ['With a cache of ten chats', (app) => cell(data(under, app), 0, 1 / 1000)],
      ),
      section: 'memory',
    };
  }

  function consistency(): Finding {
    const all = (app: string) => need(figures.disagreement(app, ...FACTS));
    const copies: Metric = (app) => need(figures.disagreement(app, 'title', 'clock')).wrongMs;
    return {
      sentence:
        'With every reply and event delayed, all three are right at rest; on the way, each can show a message on one screen before the other, and only MVVM makes one screen wait for a title that the other has.',
      isSupported:
        most((app) => all(app).wrongAtRest) === 0 &&
        least((app) => all(app).wrongMs) > 0 &&
        need(figures.disagreement(MVVM, 'title')).wrongMs > 0 &&
        copies(MV) + copies(REDUX) === 0,
      chart: chart(
        'Milliseconds in which two screens differed',
        ...FACTS.map((fact): Line => [
          `The ${fact}`,
          (app) => cell(figures.disagreement(app, fact)?.wrongMs),
        ]),
      ),
      section: 'consistency',
    };
  }

  function code(): Finding {
    const lines: Metric = (app) =>
      sum([need(figures.code(app)).wiring.lines, need(figures.code(app)).kit.lines]);
    const view: Metric = (app) => need(figures.code(app)?.largestView).lines;
    return {
      sentence: `Model-View has the least code and the largest views, and MVVM the reverse: ${round(lines(MV))} lines against ${round(lines(MVVM))} with its kit, and a largest view of ${view(MV)} against ${view(MVVM)}.`,
      isSupported:
        lines(MV) === least(lines) &&
        view(MV) === most(view) &&
        lines(MVVM) === most(lines) &&
        view(MVVM) === least(view),
      chart: chart(
        'Lines of code',
        ['The app, with any kit', (app) => cell(lines(app))],
        ['Its largest view, with hooks', (app) => cell(view(app))],
      ),
      section: 'code',
    };
  }

  return figures.results.change
    ? []
    : [change, time, renders, sharing, memory, consistency, code].flatMap((find) => attempt(find) ?? []);
}
