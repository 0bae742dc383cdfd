// The plan of a run: what is measured for which entry, and in what order.

import type { Browser } from 'playwright-core';
import { shuffle } from 'simple-statistics';
import { seededRandom } from '../analyse/statistics.ts';
import { blank, controlOf, floor, type Page } from '../entries.ts';
import type { Options } from '../options.ts';
import type { Layer, Results, TimeRecord } from '../results.ts';
import { HUGE, type Workload } from '../workloads.ts';
import { sampleMemory, watchChurn } from './memory.ts';
import { countRenders } from './renders.ts';
import type { Scenario } from './scenarios.ts';
import type { Rig } from './Session.ts';
import { sampleTime } from './time.ts';
import { Turns } from './Turns.ts';

const MEMORY_SAMPLES = 3;
const PAGES_AT_ONCE = 3;
const COUNTED_ROUNDS = 5;

type Measured = Pick<Results, 'entries' | 'renders' | 'memory' | 'churn' | 'times'>;
type Progress = (pass: string, done: number, total: number) => void;

export async function measure(
  rig: Rig,
  unoptimised: Browser,
  options: Options,
  layers: Readonly<Record<string, Layer>>,
  progress: Progress,
): Promise<Measured> {
  const { entries, workloads, scenarios, quick, everywhere } = options;
  const apps = entries.filter(({ role }) => role === 'app');
  const main = apps.length > 0 ? apps : entries;
  /** Variants run at the first size only. */
  const pairs = (
    pages: readonly Page[],
    sizes = workloads.filter(({ id }) => id !== HUGE),
  ): (readonly [Page, Workload])[] =>
    sizes.flatMap((workload, index) =>
      pages
        .filter((page) => index === 0 || everywhere || page.role !== 'variant' || main === entries)
        .map((page) => [page, workload] as const),
    );

  async function pass<T>(name: string, atOnce: number, jobs: readonly (() => Promise<T>)[]): Promise<T[]> {
    const results: T[] = [];
    const queue = jobs.entries();
    let done = 0;
    const work = async (): Promise<void> => {
      for (const [index, job] of queue) {
        results[index] = await job();
        progress(name, ++done, jobs.length);
      }
    };
    await Promise.all(Array.from({ length: atOnce }, work));
    return results;
  }

  // Counts and heap do not depend on speed, so their pages share the machine. Timed pages take turns.
  const counted = scenarios.map((one) =>
    one.id === 'churn' ? { ...one, steps: () => COUNTED_ROUNDS } : one,
  );
  const renders = await pass(
    'Counting renders',
    PAGES_AT_ONCE,
    pairs(entries).map(
      ([page, workload]) =>
        () =>
          countRenders(rig, page, workload, counted, layers),
    ),
  );

  const samples = Array.from({ length: Math.min(options.runs, quick ? 1 : MEMORY_SAMPLES) }, () =>
    pairs([...main, blank]),
  ).flat();
  const memory = await pass(
    'Weighing the heap',
    PAGES_AT_ONCE,
    samples.map(
      ([page, workload]) =>
        () =>
          sampleMemory(rig, page, workload, scenarios),
    ),
  );

  const round = scenarios.find(({ id }) => id === 'churn');
  const churned = pairs(main).filter(([, workload]) => everywhere || workload === workloads[0]);
  const churn = await pass(
    'Looking for leaks',
    PAGES_AT_ONCE,
    round
      ? churned.map(
          ([page, workload]) =>
            () =>
              watchChurn({ ...rig, browser: unoptimised }, page, workload, round),
        )
      : [],
  );

  const timed = quick ? [] : [...options.timedEntries, ...main.slice(0, 1).map(controlOf), floor];
  const random = seededRandom(1);
  const rounds = Array.from({ length: quick ? 0 : options.runs }, () => async () => {
    const turns = new Turns();
    const pages = shuffle(pairs(timed, [...workloads]), random).map(async ([page, workload]) => {
      const chosen = scenarios.filter((one) =>
        workload.id === HUGE
          ? one.timed === 'every size' && main.includes(page)
          : isTimed(one, page, workload === workloads[0], everywhere),
      );
      return chosen.length > 0
        ? sampleTime({ ...rig, turns }, page, workload, chosen, options.cpuThrottle)
        : [];
    });
    return (await Promise.all(pages)).flat();
  });
  const times = await pass('Timing rounds', 1, rounds);

  return {
    entries: [...new Set([...entries, ...timed, blank])].map(({ id, label, role }) => ({ id, label, role })),
    renders: renders.flat(),
    memory,
    churn,
    times: merge(times.flat()),
  };
}

function isTimed({ timed }: Scenario, { role }: Page, firstSize: boolean, everywhere: boolean): boolean {
  if (timed === 'all entries') return true;
  if (role === 'floor') return false;
  return (
    everywhere ||
    (role !== 'variant' &&
      (timed === 'every size' || timed === 'both sizes' || (timed === 'first size' && firstSize)))
  );
}

function merge(samples: readonly TimeRecord[]): TimeRecord[] {
  const records = new Map<string, TimeRecord>();
  for (const sample of samples) {
    const key = [sample.entry, sample.workload, sample.scenario].join();
    const record = records.get(key);
    record?.mainThreadMs.push(...sample.mainThreadMs);
    record?.toPaintMs.push(...sample.toPaintMs);
    if (!record) records.set(key, sample);
  }
  return [...records.values()];
}
