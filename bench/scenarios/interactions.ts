// What each change lets a user do, as a scenario. Dropping favourites adds nothing.

import type { Session } from '../harness/Session.ts';
import type { Scenario } from './Scenario.ts';
import { BACK, BOX, openMain, TITLE } from './screen.ts';

const OPEN_ROW = '[aria-label=Chats] a[aria-current]';

function interaction(
  title: string,
  unit: string,
  rest: Pick<Scenario, 'step' | 'check'>,
  ...clicks: string[]
): Scenario {
  async function prepare(session: Session): Promise<void> {
    await openMain(session);
    for (const selector of clicks) await session.click(selector);
  }
  return { id: 'change', title, unit, timed: 'first size', warmUps: 1, steps: () => 5, prepare, ...rest };
}

export const interactions: Readonly<Record<string, Scenario>> = {
  find: interaction(
    'Type in Find',
    'keystroke',
    {
      step: (session, index) => session.press(index % 2 ? 'Backspace' : 'q'),
      check: async (session) => session.expect('the search', await session.read('.find input'), ['']),
    },
    '[aria-label=Find]',
  ),
  'draft-preview': interaction(
    'Type a draft',
    'keystroke',
    {
      step: (session) => session.press('x'),
      check: async (session, total) =>
        session.expect('the row', await session.read(`${OPEN_ROW} .preview`), [
          `Draft: ${'x'.repeat(total)}`,
        ]),
    },
    BOX,
  ),
  rename: interaction(
    'Save a new title',
    'title',
    {
      async step(session, index) {
        await session.unmeasured(async () => {
          await session.click('[aria-label=Rename]');
          await session.event(() => session.tab.fill('[aria-label=Title]', `Title ${index}`));
        });
        await session.press('Enter');
      },
      check: async (session, total) =>
        session.expect('the row', await session.read(`${OPEN_ROW} .title`), [`Title ${total - 1}`]),
    },
    '[aria-label="Chat info"]',
  ),
  forward: interaction('Open the dialog Forward to', 'dialog', {
    async step(session) {
      if ((await session.read('dialog')).length > 0) await session.unmeasured(() => session.press('Escape'));
      await session.click('[data-index]:last-child [aria-label=Forward]');
    },
    check: async (session) => session.expect('the dialog', await session.read('dialog h2'), ['Forward to']),
  }),
  'usage-log': interaction('Star a chat', 'star', {
    async step(session, index) {
      if (index === 0)
        await session.run('window.usage = []; void (window.onUsage = (name) => usage.push(name))');
      await session.click(`${OPEN_ROW} + button`);
    },
    check: async (session, total) => session.expect('the reports', await session.run('usage.length'), total),
  }),
  'keep-conversations': interaction('Reopen a chat', 'chat', {
    async step(session) {
      await session.unmeasured(() => session.click(BACK));
      await session.open(session.workload.main.id);
    },
    check: async (session) =>
      session.expect('the heading', await session.read(TITLE), [session.workload.main.title]),
  }),
};
