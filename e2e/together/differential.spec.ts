// Plays generated sequences in every app at once. After each step they must be identical, and agree with
// an independent model. A failure shrinks, and prints its seed. For a long run or another seed:
//   DIFFERENTIAL_STEPS=5000 DIFFERENTIAL_SEED=7 npm run test:e2e -- differential

import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { apps } from '../../shared/lab/apps.ts';
import { ChatPage } from '../support/ChatPage.ts';
import { NARROW, WIDE } from '../support/test.ts';
import { anyStep, stepOf } from './differential/steps.ts';
import { dataset, World } from './differential/World.ts';

const STEPS = Number(process.env.DIFFERENTIAL_STEPS ?? 90);
const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const SEQUENCE_LENGTH = Math.min(80, STEPS);
// A long run is many tests, because the runner slows down as one test's record of steps grows.
const STEPS_PER_TEST = 100;

for (let part = 0; part * STEPS_PER_TEST < STEPS; part++) {
  test(`every app does the same thing, and the right thing (${part + 1})`, ({ browser }) =>
    compare(browser, SEED + part * 100));
}

async function compare(browser, firstSeed: number) {
  test.setTimeout(0);
  let taken = 0;

  async function play(narrow: boolean, sequence) {
    const errors = [];
    const chats = await Promise.all(
      apps.map(async ({ id }) => {
        const context = await browser.newContext({
          viewport: narrow ? NARROW : WIDE,
          reducedMotion: 'reduce',
        });
        context.setDefaultTimeout(15_000);
        context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
        context.on('weberror', (error) => errors.push(String(error.error())));
        await context.addInitScript(() => (Date.now = () => Date.UTC(2026, 0, 1, 12)));
        return new ChatPage(await context.newPage(), id);
      }),
    );
    const inAll = (action) => Promise.all(chats.map(action));
    const world = new World();
    try {
      await inAll((chat) => chat.visit().then(() => chat.load(dataset)));
      for (const [index, recipe] of sequence.entries()) {
        const step = stepOf(recipe);
        if (step.possible && !(await step.possible(chats[0], world))) continue;
        await step.effect?.(world, `text ${index}.`, chats[0]);
        const [first, ...others] = await inAll(async (chat) => {
          await step.act(chat, `text ${index}.`);
          await chat.settled();
          return {
            hash: await chat.hash(),
            title: (await chat.page.title()).match(/^\(\d+\)/)?.[0],
            tree: await chat.root.ariaSnapshot(),
          };
        });
        for (const [at, other] of others.entries()) {
          expect(other, `${apps[at + 1].name} against ${apps[0].name}, after step ${index}`).toEqual(first);
        }
        world.arriveAt(first.hash);
        await world.check(chats[0]);
        expect(errors).toEqual([]);
        taken++;
      }
    } finally {
      await inAll((chat) => chat.page.context().close());
    }
  }

  const sequence = fc.noBias(fc.array(anyStep, { maxLength: SEQUENCE_LENGTH, size: 'max' }));
  for (let seed = firstSeed; ; seed++) {
    if (taken >= Math.min(STEPS, STEPS_PER_TEST)) break;
    await fc.assert(
      fc.asyncProperty(sequence, (steps) => play(seed % 3 === 0, steps)),
      {
        seed,
        numRuns: 1,
        interruptAfterTimeLimit: 150_000,
        markInterruptAsFailure: true,
        includeErrorInReport: true,
      },
    );
  }
  console.log(`\n${taken} steps, the same in every app`);
}
