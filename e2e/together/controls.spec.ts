// Each experiment that needs a browser runs twice: on the apps, and on the apps with a change planted.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { builtIn, entriesFor } from '../../bench/harness/entries.ts';
import { generated } from '../../bench/harness/workloads.ts';
import { readPublished } from '../../bench/published.ts';
import { watchConsistency } from '../../bench/questions/consistency/measure.ts';
import { countRenders } from '../../bench/questions/renders/measure.ts';
import { timeStream } from '../../bench/questions/stream/trial.ts';
import { sampleTime } from '../../bench/questions/time/measure.ts';
import { scenarios } from '../../bench/scenarios/list.ts';
import { receivingInOpen } from '../../bench/scenarios/receiving.ts';
import { controls, hasTurned, planted, turns } from '../../bench/testing/controls.ts';
import { buildEdited } from '../../bench/variants/buildEdited.ts';
import { applied } from '../../changes/tools/patches.ts';
import { PAGES } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';
import { expect, test } from '../support/test.ts';

/** The list of the results that each timed experiment adds to. */
const TIMED = { time: 'times', stream: 'streamTrials' };
const experiments = {
  renders: (rig, page, workload) => countRenders(rig, page, workload, scenarios, {}),
  consistency: (rig, page, workload) => watchConsistency(rig, page, workload, scenarios),
  time: (rig, page, workload) => sampleTime(rig, page, workload, [receivingInOpen], 1),
  async stream(rig, page, workload) {
    const trials = [];
    for (const rate of [10, 400])
      trials.push({ ...(await timeStream(rig, page, workload, rate)), entry: `${page.id}:solved`, round: 0 });
    return trials;
  },
};

for (const control of controls.filter(({ experiment }) => experiment in experiments)) {
  test(
    `${control.turns.join(' and ')} must fail when ${control.what}`,
    { tag: '@long' },
    async ({ browser }) => {
      test.setTimeout(400_000);
      const { experiment } = control;
      const name = `control-${controls.indexOf(control)}`;
      const server = await serve(PAGES);
      const workload = generated('usual', 200, 10_000);
      const ids = [control.app ?? 'redux'];
      const solved = experiment === 'stream' ? applied('busy-room', ['shared', ...ids]) : new Map();
      async function measure(folder, edits) {
        await buildEdited(folder, edits, ids);
        const records = entriesFor(ids, ['standard']).map((page) =>
          experiments[experiment](
            { browser, servers: { bench: server.url } },
            builtIn(folder, page),
            workload,
          ),
        );
        const found = (await Promise.all(records)).flat();
        const published = readPublished();
        // The other apps and the variants keep their published records.
        const list = TIMED[experiment] ?? experiment;
        const keyOf = (record) => [record.entry, record.scenario && record.workload, record.scenario].join();
        const others = published[list].filter((old) => !found.some((one) => keyOf(one) === keyOf(old)));
        return { ...published, [list]: [...found, ...others] };
      }
      try {
        // No test asserts a time, so the published run stands for the apps without the fault.
        const before = TIMED[experiment] ? readPublished() : await measure(`${name}-before`, solved);
        const after = await measure(`${name}-after`, new Map([...solved, ...planted(control, solved)]));
        for (const turn of turns(control, before, after)) {
          console.log(`\n${turn.name}: ${turn.before}, then ${turn.after}`);
          expect(hasTurned(turn), JSON.stringify(turn)).toBe(true);
        }
      } finally {
        server.close();
        for (const when of ['before', 'after'])
          rmSync(join(PAGES, `${name}-${when}`), { recursive: true, force: true });
      }
    },
  );
}
