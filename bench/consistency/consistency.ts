import { sum } from 'simple-statistics';
import type { Page } from '../entries.ts';
import { play } from '../measure/play.ts';
import { shortened, type Scenario } from '../measure/scenarios.ts';
import { Session, type Meter, type Rig } from '../measure/Session.ts';
import { CONSISTENCY_JITTER_MS, FACTS, type ConsistencyRecord, type Fact } from '../results.ts';
import type { Workload } from '../workloads.ts';
import { installWitness, type Testimony } from './witness.ts';

const MOST_STEPS = 10;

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
    const begin = (): Promise<void> =>
      session.run(`lab.setNetwork({ jitterMs: ${CONSISTENCY_JITTER_MS}, seed: 1 })`);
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
