// How much does an app keep, and does it leak? These pages have no render counter, which would keep old components alive.

import { gzipSync } from 'node:zlib';
import type { Page } from '../../harness/entries.ts';
import { pairs, SHARED, type Job } from '../../harness/Job.ts';
import { play } from '../../harness/play.ts';
import { Session, type Rig } from '../../harness/Session.ts';
import { HUGE, type Workload } from '../../harness/workloads.ts';
import type { Options } from '../../options.ts';
import type { ChurnRecord, MemoryRecord, Checkpoint } from '../../results/memory.ts';
import type { Scenario } from '../../scenarios/Scenario.ts';
import { BACK } from '../../scenarios/screen.ts';
import { REOPEN_LATENCY_MS } from './figures.ts';
import { footprint } from './footprint.ts';

const MOST_PAGES = 3;
const ROUNDS_BETWEEN_READINGS = 25;
const STAGE_AFTER: Readonly<Record<string, Checkpoint>> = {
  type: 'typed',
  'receive-open': 'received',
  visit: 'visited',
};

export function jobsFor(options: Options): Job[] {
  const { compared, blank, scenarios } = options;
  if (scenarios.length === 0) return [];
  const sizes = options.workloads.filter(({ id }) => id !== HUGE);
  const repeats = Math.min(options.runs, options.quick || options.brief ? 1 : MOST_PAGES);
  const weighing = pairs(options, [...compared, blank], sizes).flatMap(([page, workload]) => {
    const isFirst = workload === sizes[0];
    const job = (seconds: number, played: readonly Scenario[]): Job => ({
      doing: `weighing ${page.label}`,
      pages: [page],
      seconds: page === blank ? 1 : seconds,
      atOnce: SHARED,
      run: async (rig) => ({
        memory: [await sampleMemory(rig, page, workload, played, isFirst && played.length > 0)],
      }),
    });
    // The headline needs only the heap at the start, which is quick to read.
    const starts = Array.from({ length: options.quick ? 0 : repeats }, (_, repeat) => ({
      ...job(1, []),
      isHeadline: repeat === 0 && page.role !== 'variant',
    }));
    return [...starts, ...Array.from({ length: isFirst ? repeats : 1 }, () => job(6, scenarios))];
  });

  const churn = scenarios.find(({ id }) => id === 'churn');
  if (!churn) return weighing;
  const leaking = pairs(options, compared, options.everywhere ? sizes : sizes.slice(0, 1)).map(
    ([page, workload]): Job => ({
      doing: `looking for leaks in ${page.label}`,
      pages: [page],
      seconds: 20,
      atOnce: SHARED,
      run: async (rig) => ({ churn: [await watchChurn(rig, page, workload, churn)] }),
    }),
  );
  return [...weighing, ...leaking];
}

export function sampleMemory(
  rig: Rig,
  page: Page,
  workload: Workload,
  scenarios: readonly Scenario[],
  /** Snapshots are slow. They are taken of the service alone, and before and after the visits. */
  withSnapshots: boolean,
): Promise<MemoryRecord> {
  return Session.during(rig, page, workload, 'memory', async (session) => {
    const scripts: Promise<Buffer>[] = [];
    // The lab's dataset parser comes later, and only for the benchmark's sake.
    session.tab.on(
      'response',
      (response) => /(?<!parseDataset-[\w-]*)\.js$/.test(response.url()) && scripts.push(response.body()),
    );
    await session.start();
    const scriptGzipBytes = (await Promise.all(scripts)).reduce(
      (sum, body) => sum + gzipSync(body).length,
      0,
    );
    const stages: MemoryRecord['stages'] = {
      started: await footprint(session.devtools, withSnapshots && page.role === 'blank'),
    };
    const record = { entry: page.id, workload: workload.id, stages, scriptGzipBytes };
    if (page.role === 'blank' || scenarios.length === 0) return record;

    await session.open(workload.main.id);
    stages.opened = await footprint(session.devtools);
    for (const scenario of scenarios) {
      const stage = STAGE_AFTER[scenario.id];
      if (!stage || (await play(session, scenario)) === 0) continue;
      if (stage === 'visited') await session.click(BACK);
      stages[stage] = await footprint(session.devtools, withSnapshots && stage !== 'typed');
    }
    return stages.visited ? { ...record, reopenMs: await timeReopening(session) } : record;
  });
}

/** What kept messages buy: the wait, on a slow network, until a chat that was open before shows one. */
async function timeReopening(session: Session): Promise<number> {
  // Just now, since a cache may have let it go during the visits.
  await session.open(session.workload.main.id);
  await session.click(BACK);
  const row = await session.reveal(session.workload.main.id);
  return session.tab.evaluate(
    async ([selector, latencyMs]) => {
      await window.lab.setNetwork({ latencyMs });
      const start = performance.now();
      document.querySelector<HTMLElement>(selector)?.click();
      while (!document.querySelector('article')) {
        if (performance.now() - start > 10_000) throw new Error('the reopened chat shows no message');
        await new Promise(requestAnimationFrame);
      }
      return Math.round(performance.now() - start);
    },
    [row, REOPEN_LATENCY_MS] as const,
  );
}

function watchChurn(rig: Rig, page: Page, workload: Workload, churn: Scenario): Promise<ChurnRecord> {
  return Session.during(rig, page, workload, 'memory', async (session) => {
    await session.start(workload.main.id);
    const rounds: ChurnRecord['rounds'][number][] = [];
    await play(session, churn, undefined, async (round) => {
      if (round % ROUNDS_BETWEEN_READINGS === 0)
        rounds.push({ round, ...(await footprint(session.devtools)) });
    });
    return { entry: page.id, workload: workload.id, rounds };
  });
}
