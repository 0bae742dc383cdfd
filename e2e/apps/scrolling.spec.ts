import type { ChatPage } from '../support/ChatPage.ts';
import { mixedHeights } from '../support/datasets.ts';
import { expect, MEMORY, test } from '../support/test.ts';

test.beforeEach(async ({ chat }) => {
  await chat.visit('#/chats/long', MEMORY);
  await chat.load(mixedHeights(200));
});

/** Follows the topmost whole message on every frame. The result gives the furthest that it strayed. */
async function watchReading(chat: ChatPage) {
  const watch = await chat.log.evaluateHandle((log) => {
    const top = (element) => element.getBoundingClientRect().top;
    const read = [...log.querySelectorAll('article')].find((article) => top(article) >= top(log));
    const [start, state] = [top(read), { strayed: 0 }];
    const afterPaint = () => {
      state.strayed = Math.max(state.strayed, read.isConnected ? Math.abs(top(read) - start) : Infinity);
      requestAnimationFrame(() => void scheduler.postTask(afterPaint, { priority: 'user-blocking' }));
    };
    afterPaint();
    return state;
  });
  return () => watch.evaluate(({ strayed }) => strayed);
}

test('nearing the top loads 50 more, and the message being read stays within 2 px', async ({
  chat,
  page,
}) => {
  await page.clock.install();
  await chat.setNetwork({ latencyMs: 600_000 });
  for (const first of ['#151.', '#101.', '#51.']) {
    await chat.log.evaluate((log) => (log.scrollTop = 0));
    await expect(chat.articles.first()).toContainText(first);
    await expect(chat.log).toContainText('Loading…');
    const strayed = await watchReading(chat);
    await page.clock.fastForward(600_000);
    await chat.settled();
    expect(await chat.log.evaluate((log) => log.scrollTop)).toBeGreaterThan(2000);
    expect(await strayed()).toBeLessThanOrEqual(2);
  }
});

test('scrolled up, nothing moves; Jump to latest and sending go to the end', async ({ chat }) => {
  await expect(chat.button('Jump to latest')).toBeHidden();
  await chat.scrollLog((now) => now - 900);
  const strayed = await watchReading(chat);
  await chat.receive('long', 'New\n\n\nand tall');
  await chat.receive('long', 'Backdated, just above', { sentAt: '2025-01-14T13:30:00Z' });
  await chat.box.fill('a\ntall\ndraft');
  await chat.settled();
  expect(await strayed()).toBeLessThanOrEqual(2);

  await chat.press('Jump to latest');
  await expect(chat.articles.last()).toContainText('and tall');
  expect(await chat.distanceFromEnd()).toBe(0);
  await chat.scrollLog((now) => now - 2000);
  await chat.press('Send');
  await expect(chat.message('a tall draft')).toBeInViewport({ ratio: 1 });
  await expect(chat.button('Jump to latest')).toBeHidden();
});

test('at the end, the end stays in view, whatever arrives or resizes', async ({ chat, page }) => {
  const changes = [
    () => chat.receive('long', 'tall\n'.repeat(60)),
    () => Promise.all(Array.from({ length: 30 }, () => chat.receive('long', 'wide '.repeat(40)))),
    () => chat.box.fill('line\n'.repeat(6)),
    () => page.setViewportSize({ width: 1100, height: 450 }),
    () => page.setViewportSize({ width: 340, height: 450 }),
    () => chat.box.fill(''),
    () => page.setViewportSize({ width: 1100, height: 700 }),
  ];
  for (const change of changes) {
    await change();
    await chat.settled();
    expect(await chat.distanceFromEnd(), String(change)).toBeLessThanOrEqual(1);
    await expect(chat.button('Jump to latest')).toBeHidden();
  }
});

test('a scroll away from the end wins over a message that arrives in the same frame', async ({ chat }) => {
  for (const distance of [300, 1500]) {
    await chat.log.evaluate(async (log, by) => {
      await window.lab.receive({ chatId: 'long', sender: 'Maya', content: 'Before' });
      await window.lab.settled();
      // Just after a frame, so that React renders the message before the next reports the scroll.
      log.scrollTop -= by;
      await window.lab.receive({ chatId: 'long', sender: 'Maya', content: 'During' });
    }, distance);
    await chat.settled();
    expect(await chat.distanceFromEnd()).toBeGreaterThan(distance - 100);
    await chat.press('Jump to latest');
  }
});
