// Each experiment that needs a browser runs twice: on the apps, and on the apps with a change planted.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { blank, builtIn, entriesFor } from '../../bench/harness/entries.ts';
import { generated } from '../../bench/harness/workloads.ts';
import { readPublished } from '../../bench/published.ts';
import { watchConsistency } from '../../bench/questions/consistency/measure.ts';
import { sampleMemory } from '../../bench/questions/memory/measure.ts';
import { countRenders } from '../../bench/questions/renders/measure.ts';
import { interactions } from '../../bench/scenarios/interactions.ts';
import { scenarios } from '../../bench/scenarios/list.ts';
import { controls, hasTurned, planted, turns } from '../../bench/testing/controls.ts';
import { buildEdited } from '../../bench/variants/buildEdited.ts';
import { applied } from '../../changes/tools/patches.ts';
import { subjects } from '../../shared/lab/apps.ts';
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
  renaming: (rig, page, workload) => watchConsistency(rig, page, workload, [interactions.rename]),
};

for (const control of controls.filter(({ experiment }) => experiment in experiments)) {
  test(
    `verdict ${control.claims.join(' and ')} turns when ${control.what}`,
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
        const measured =
          experiment === 'renaming'
            ? { changed: [{ change: 'rename', consistency: found }] }
            : { [experiment]: found };
        return { ...readPublished(), ...measured };
      }
      const solved = experiment === 'renaming' ? applied('rename') : new Map();
      try {
        const before = await measure(`control-${experiment}-before`, solved);
        const after = await measure(
          `control-${experiment}-after`,
          new Map([...solved, ...planted(control, solved)]),
        );
        for (const turn of turns(control, before, after)) {
          console.log(`\nClaim ${turn.number}: ${turn.before}, then ${turn.after}`);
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
