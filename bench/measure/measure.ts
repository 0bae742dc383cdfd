// The plan of a run: what is measured for which entry, and in what order.

import type { Browser } from 'playwright-core';
import { shuffle } from 'simple-statistics';
import { subjects } from '../../shared/lab/apps.ts';
import { FLOOR_SCENARIOS } from '../analyse/Figures.ts';
import { seededRandom } from '../analyse/statistics.ts';
import { interactions } from '../changes/interactions.ts';
import { watchConsistency } from '../consistency/consistency.ts';
import { blank, builtIn, controlOf, floor, type Page } from '../entries.ts';
import { sampleMemory, watchChurn } from '../memory/memory.ts';
import type { Options } from '../options.ts';
import { countRenders } from '../renders/renders.ts';
import type { Layer, Results, TimeRecord } from '../results.ts';
import { sampleTime } from '../time/time.ts';
import { HUGE, type Workload } from '../workloads.ts';
import { pass, type Progress } from './pass.ts';
import { shortened, type Scenario } from './scenarios.ts';
import type { Rig } from './Session.ts';
import { Turns } from './Turns.ts';

const MEMORY_SAMPLES = 3;
/** Counts and heap do not depend on speed, so their pages share the machine. Timed pages take turns. */
const PAGES_AT_ONCE = 4;
const MOST_TIMED_STEPS: Readonly<Record<string, number>> = {
  type: 15,
  'receive-open': 15,
  'receive-other': 15,
};
const BRIEF_TIMED_STEPS: typeof MOST_TIMED_STEPS = {
  type: 10,
  'receive-open': 10,
  'receive-other': 10,
  // An even number, to end in the main chat.
  open: 4,
};
const MOST_COUNTED_STEPS: Readonly<Record<string, number>> = { type: 20, visit: 20, churn: 5 };

type Measured = Pick<
  Results,
  'entries' | 'renders' | 'memory' | 'churn' | 'consistency' | 'changed' | 'times'
>;
type Pair = readonly [Page, Workload];

export function toCount(scenarios: readonly Scenario[]): Scenario[] {
  return scenarios.map((one) => shortened(one, MOST_COUNTED_STEPS[one.id] ?? Infinity));
}

export async function measure(
  rig: Rig,
  unoptimised: Browser,
  options: Options,
  layers: Readonly<Record<string, Layer>>,
  progress: Progress,
): Promise<Measured> {
  const { entries, workloads, scenarios, quick, brief, everywhere, change } = options;
  const [floorPage, blankPage] = change ? [builtIn(change, floor), builtIn(change, blank)] : [floor, blank];
  const apps = entries.filter(({ role }) => role === 'app');
  const main = apps.length > 0 ? apps : entries;
  const isAside = (page: Page): boolean => page.role === 'variant' && !everywhere && main !== entries;
  const pairs = (pages: readonly Page[], sizes: readonly Workload[]): Pair[] =>
    sizes.flatMap((workload, index) =>
      pages.filter((page) => index === 0 || !isAside(page)).map((page): Pair => [page, workload]),
    );
  const together = <Item, Result>(
    name: string,
    items: readonly Item[],
    work: (item: Item) => Promise<Result>,
  ): Promise<Result[]> => pass(name, PAGES_AT_ONCE, items, work, progress);
  const [first, usual] = [workloads.slice(0, 1), workloads.filter(({ id }) => id !== HUGE)];
  const repeated = <Item>(items: readonly Item[]): Item[] =>
    Array.from({ length: Math.min(options.runs, quick || brief ? 1 : MEMORY_SAMPLES) }, () => items).flat();

  const renders = await together('Counting renders', pairs(entries, usual), ([page, workload]) => {
    // A verdict needs the whole store's every scenario.
    const isPartial = isAside(page) && !page.id.endsWith(':whole-store');
    const chosen = scenarios.filter(({ id }) => !isPartial || [...FLOOR_SCENARIOS, 'search'].includes(id));
    return countRenders(rig, page, workload, toCount(chosen), layers);
  });

  const weighed = [...main, blankPage];
  const memory = await together(
    'Weighing the heap',
    [...repeated(pairs(weighed, first)), ...pairs(weighed, usual.slice(1))],
    ([page, workload]) => sampleMemory(rig, page, workload, scenarios, workload === workloads[0]),
  );

  const round = scenarios.find(({ id }) => id === 'churn');
  const churn = round
    ? await together('Looking for leaks', pairs(main, everywhere ? usual : first), ([page, workload]) =>
        watchChurn({ ...rig, browser: unoptimised }, page, workload, round),
      )
    : [];

  // Two at a time, since a crowded machine would stretch the frames that are being counted.
  const consistency = await pass(
    'Comparing screens',
    2,
    quick ? [] : pairs(main, first),
    ([page, workload]) => watchConsistency(rig, page, workload, scenarios),
    progress,
  );

  const changed: Results['changed'][number][] = [];
  for (const id of options.changes) {
    const solved = apps
      .filter((app) => subjects.some((one) => one.id === app.id))
      .map((page) => builtIn(id, page));
    const interaction = interactions[id];
    const toWeigh = id === 'keep-conversations' ? pairs([...solved, builtIn(id, blank)], first) : [];
    const counted = await together(
      `Under ${id}`,
      interaction ? pairs(solved, first) : [],
      ([page, workload]) => countRenders(rig, page, workload, interaction ? [interaction] : [], layers),
    );
    changed.push({
      change: id,
      renders: counted.flat(),
      memory: await together(`Weighing ${id}`, toWeigh, ([page, workload]) =>
        sampleMemory(rig, page, workload, scenarios, true),
      ),
    });
  }

  const timed = quick ? [] : [...options.timedEntries, ...main.slice(0, 1).map(controlOf), floorPage];
  function isTimed({ id, timed: where }: Scenario, page: Page, workload: Workload): boolean {
    if (workload.id === HUGE) return where === 'every size' && main.includes(page);
    if (where === 'all entries' || page.role === 'floor') return where === 'all entries';
    if (everywhere || page.role === 'variant') return everywhere;
    if (where === 'first size' || (brief && id === 'open')) return workload === workloads[0];
    return where !== 'never';
  }
  const mostSteps = brief ? BRIEF_TIMED_STEPS : MOST_TIMED_STEPS;
  const random = seededRandom(1);
  async function timeRound(): Promise<TimeRecord[]> {
    const turns = new Turns();
    const pages = shuffle(pairs(timed, workloads), random).map(async ([page, workload]) => {
      const chosen = scenarios
        .filter((one) => isTimed(one, page, workload))
        .map((one) => (everywhere ? one : shortened(one, mostSteps[one.id] ?? Infinity)));
      return chosen.length > 0
        ? sampleTime({ ...rig, turns }, page, workload, chosen, options.cpuThrottle)
        : [];
    });
    return (await Promise.all(pages)).flat();
  }
  const times = await pass(
    'Timing rounds',
    1,
    Array.from({ length: quick ? 0 : options.runs }),
    timeRound,
    progress,
  );

  return {
    entries: [...new Set([...entries, ...timed, blankPage])].map(({ id, label, role }) => ({
      id,
      label,
      role,
    })),
    renders: renders.flat(),
    memory,
    churn,
    consistency: consistency.flat(),
    changed,
    times: merge(times.flat()),
  };
}

function merge(samples: readonly TimeRecord[]): TimeRecord[] {
  const records = new Map<string, TimeRecord>();
  for (const sample of samples) {
    const key = [sample.entry, sample.workload, sample.scenario].join();
    const record = records.get(key);
    if (!record) records.set(key, sample);
    else
      for (const clock of ['mainThreadMs', 'toPaintMs', 'scriptMs'] as const)
        record[clock]?.push(...(sample[clock] ?? []));
  }
  return [...records.values()];
}
