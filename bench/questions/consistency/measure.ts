// Do two screens ever show one fact in two ways?

import { sum } from 'simple-statistics';
import type { Page } from '../../harness/entries.ts';
import { pairs, type Job } from '../../harness/Job.ts';
import { play } from '../../harness/play.ts';
import { Session, type Meter, type Rig } from '../../harness/Session.ts';
import type { Workload } from '../../harness/workloads.ts';
import type { Options } from '../../options.ts';
import { FACTS, type ConsistencyRecord, type Fact } from '../../results/consistency.ts';
import { shortened, type Scenario } from '../../scenarios/Scenario.ts';
import { JITTER_MS } from './figures.ts';
import { installWitness, type Testimony } from './witness.ts';

const MOST_STEPS = 10;
/** A more crowded machine would stretch the frames that are being counted. */
const PAGES_AT_ONCE = 2;

export function jobsFor(options: Options): Job[] {
  return pairs(
    options,
    options.quick || options.scenarios.length === 0 ? [] : options.compared,
    options.workloads.slice(0, 1),
  ).map(([page, workload]) => ({
    doing: `comparing the screens of ${page.label}`,
    pages: [page],
    seconds: options.scenarios.length * 1.5,
    atOnce: PAGES_AT_ONCE,
    run: async (rig) => ({ consistency: await watchConsistency(rig, page, workload, options.scenarios) }),
  }));
}

/** Plays the scenarios under jitter, with a witness in the page. A cold start comes before jitter can be set. */
export function watchConsistency(
  rig: Rig,
  page: Page,
  workload: Workload,
  scenarios: readonly Scenario[],
): Promise<ConsistencyRecord[]> {
  return Session.during(rig, page, workload, 'consistency', async (session) => {
    await session.tab.addInitScript(installWitness);
    const records: ConsistencyRecord[] = [];
    const begin = (): Promise<void> => session.run(`lab.setNetwork({ jitterMs: ${JITTER_MS}, seed: 1 })`);
    if (scenarios[0]?.id !== 'cold-start') await session.start(workload.main.id).then(begin);

    // One flood is as good as two, and held back it takes long.
    for (const scenario of scenarios.filter(({ id }) => id !== 'flood-5000')) {
      const heard: Testimony[] = [];
      const meter: Meter = {
        before: () => session.run('void window.testify?.()'),
        after: async () => void heard.push(await session.run('testify()')),
      };
      // A wrong page is what this pass records, so it must not end the run.
      const events = await play(
        session,
        {
          ...shortened(scenario, MOST_STEPS),
          warmUps: 0,
          check: (...args) => scenario.check(...args).catch(() => {}),
        },
        meter,
      );
      if (scenario.id === 'cold-start') await begin();
      for (const fact of events > 0 ? FACTS : []) {
        const total = (what: keyof Testimony[Fact]): number =>
          Math.round(sum(heard.map((one) => one[fact][what])));
        records.push({
          entry: page.id,
          scenario: scenario.id,
          fact,
          events,
          frames: total('frames'),
          wrongMs: total('wrongMs'),
          wrongAtRest: total('wrongAtRest'),
        });
      }
    }
    return records;
  });
}
