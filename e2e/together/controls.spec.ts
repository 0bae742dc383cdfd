// Each experiment that needs a browser runs twice: on the apps, and on the apps with a change planted.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { blank, builtIn, entriesFor } from '../../bench/harness/entries.ts';
import { NO_OPTIMISING } from '../../bench/harness/rig.ts';
import { generated } from '../../bench/harness/workloads.ts';
import { readPublished } from '../../bench/published.ts';
import { watchConsistency } from '../../bench/questions/consistency/measure.ts';
import { sampleMemory } from '../../bench/questions/memory/measure.ts';
import { countRenders } from '../../bench/questions/renders/measure.ts';
import { sampleTime } from '../../bench/questions/time/measure.ts';
import { interactions } from '../../bench/scenarios/interactions.ts';
import { scenarios } from '../../bench/scenarios/list.ts';
import { receivingInOpen } from '../../bench/scenarios/receiving.ts';
import { controls, hasTurned, planted, turns } from '../../bench/testing/controls.ts';
import { buildEdited } from '../../bench/variants/buildEdited.ts';
import { applied } from '../../changes/tools/patches.ts';
import { subjects } from '../../shared/lab/apps.ts';
import { BROWSER_ARGS, findBrowser } from '../../shared/node/browser.ts';
import { PAGES } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';
import { expect, test } from '../support/test.ts';

const pages = entriesFor(
  subjects.map(({ id }) => id),
  ['standard'],
);
const experiments = {
  renders: (rig, page, workload) => countRenders(rig, page, workload, scenarios, {}),
  memory: (rig, page, workload) => sampleMemory(rig, page, workload, scenarios, true),
  consistency: (rig, page, workload) => watchConsistency(rig, page, workload, scenarios),
  time: (rig, page, workload) => sampleTime(rig, page, workload, [receivingInOpen], 1),
  renaming: (rig, page, workload) => watchConsistency(rig, page, workload, [interactions.rename]),
};

// As the published memory was read.
test.use({ launchOptions: { executablePath: findBrowser(), args: [...BROWSER_ARGS, NO_OPTIMISING] } });

for (const control of controls.filter(({ experiment }) => experiment in experiments)) {
  test(
    `${control.turns.join(' and ')} must fail when ${control.what}`,
    { tag: '@long' },
    async ({ browser }) => {
      test.setTimeout(400_000);
      const { experiment } = control;
      const server = await serve(PAGES);
      const workload = generated('usual', 200, 10_000);
      async function measure(folder, edits) {
        await buildEdited(folder, edits);
        const records = [...pages, ...(experiment === 'memory' ? [blank] : [])].map((page) =>
          experiments[experiment](
            { browser, servers: { bench: server.url } },
            builtIn(folder, page),
            workload,
          ),
        );
        const found = (await Promise.all(records)).flat();
        const published = readPublished();
        if (experiment === 'renaming')
          return { ...published, changed: [{ change: 'rename', consistency: found }] };
        // The other apps and the variants keep their published records.
        const list = experiment === 'time' ? 'times' : experiment;
        const keyOf = (record) => [record.entry, record.workload, record.scenario].join();
        const others = published[list].filter((old) => !found.some((one) => keyOf(one) === keyOf(old)));
        return { ...published, [list]: [...found, ...others] };
      }
      const solved = experiment === 'renaming' ? applied('rename') : new Map();
      try {
        // No test asserts a time, so the published run stands for the apps without the fault.
        const before =
          experiment === 'time' ? readPublished() : await measure(`control-${experiment}-before`, solved);
        const after = await measure(
          `control-${experiment}-after`,
          new Map([...solved, ...planted(control, solved)]),
        );
        for (const turn of turns(control, before, after)) {
          console.log(`\n${turn.name}: ${turn.before}, then ${turn.after}`);
          expect(hasTurned(turn), JSON.stringify(turn)).toBe(true);
        }
      } finally {
        server.close();
        for (const when of ['before', 'after'])
          rmSync(join(PAGES, `control-${experiment}-${when}`), { recursive: true, force: true });
      }
    },
  );
}
