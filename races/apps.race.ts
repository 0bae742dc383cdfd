// No order of replies and events may leave an app wrong. Each whole app runs under random steps, while
// fast-check's scheduler decides what arrives next. A failure shrinks, and prints how to replay it.

import fc from 'fast-check';
import { beforeAll, inject, test, vi } from 'vitest';
import { apps, folderOf } from '../shared/lab/apps.ts';
import { startApp } from '../shared/lab/startApp.tsx';
import { play } from './play.ts';
import { anySteps, HASHES } from './steps.ts';

const STEPS = Number(process.env.RACE_STEPS ?? inject('steps'));
const SEED = Number(process.env.RACE_SEED ?? 1);
const RUNS_FOR_A_SEED = 25;

// An app's `main.tsx` hands itself to `startApp`, and so to this test.
vi.mock('../shared/lab/startApp.tsx', () => ({ startApp: vi.fn() }));
// Small pages, so that a few messages are enough for paging to race too.
vi.mock('../shared/model/timeline.ts', async (original) => ({ ...(await original()), PAGE_SIZE: 3 }));

// Clocks that stand still, so that a seed replays the same at any time of day, and React never pauses a slow render.
beforeAll(() => {
  Date.now = () => Date.UTC(2026, 0, 1, 12);
  performance.now = () => 0;
});

const sequences = fc
  .noBias(fc.array(anySteps, { maxLength: 40, size: 'max' }))
  .map((groups) => groups.flat());

for (const { id, name } of apps.filter((app) => app.id === inject('app'))) {
  test(`${id}: ${name} is right at rest, whatever the order`, async () => {
    await import(/* @vite-ignore */ `../${folderOf(id)}/main.tsx`);
    const [create] = vi.mocked(startApp).mock.lastCall;
    const started = process.uptime();
    let taken = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...HASHES),
      fc.boolean(),
      sequences,
      fc.scheduler(),
      async (hash, isNear, steps, scheduler) => {
        taken += await play(create, scheduler, hash, isNear, steps);
      },
    );

    for (let seed = SEED; taken < STEPS; seed++) {
      const details = await fc.check(property, {
        seed,
        numRuns: RUNS_FOR_A_SEED,
        includeErrorInReport: false,
      });
      if (!details.failed) continue;
      const replay = `To replay it: RACE_SEED=${seed} RACE_STEPS=1 npm run test:races -- -t ${id}:`;
      throw new Error(`${replay}\n${await fc.asyncDefaultReportMessage(details)}`, {
        cause: details.errorInstance,
      });
    }
    console.log(`${name}: ${taken} steps, ${Math.round(taken / (process.uptime() - started))} a second`);
  });
}
