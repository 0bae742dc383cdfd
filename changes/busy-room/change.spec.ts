// These guard what a faster app could break. How fast it is, the benchmark says.

import { expect, MEMORY, test } from '../../e2e/support/test.ts';

const numberOf = (text) => Number(/\((\d+)\)$/.exec(text)?.[1]);

/** All in one task, so that an app that gathers events gets them as one lot. */
function burst(chat, messages) {
  return chat.page.evaluate(
    (all) => Promise.all(all.map(([chatId, content]) => lab.receive({ chatId, sender: 'Ada', content }))),
    messages,
  );
}

/** No frame is drawn and no timer fires, until the function that this gives is called. */
async function stopTime(page) {
  await page.evaluate(() => {
    const [real, held] = [{ setTimeout, requestAnimationFrame }, []];
    window.setTimeout = window.requestAnimationFrame = (run) => held.push(run);
    window.goOn = () => (Object.assign(window, real), held.forEach((run) => run()));
  });
  return () => page.evaluate(() => window.goOn());
}

test('nothing is lost or reordered while someone types', { tag: '@core' }, async ({ chat, page }) => {
  await chat.visit('#/chats/c1', '?chats=2000&messages=4000');
  await chat.box.click();
  const streaming = page.evaluate(() => lab.stream({ perSecond: 2000, seconds: 0.2 }));
  await page.keyboard.type('hello there', { delay: 20 });
  await streaming;
  await chat.settled();

  await expect(chat.box).toHaveValue('hello there');
  await expect(page).toHaveTitle(/^\(360\)/);
  expect((await chat.texts()).slice(-4).map(numberOf)).toEqual([360, 370, 380, 390]);
  const previews = await chat.list.locator('.preview').allTextContents();
  expect(previews.slice(0, 4).map(numberOf)).toEqual([399, 398, 397, 396]);
});

test('of several events for one chat or message, the last wins', async ({ chat }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await burst(
    chat,
    ['One', 'Two', 'Three'].flatMap((text) => ['kofi', 'dad'].map((id) => [id, text])),
  );
  await chat.send('Mine');
  await chat.settled();
  await expect(chat.cell('Kofi')).toContainText('Three3 unread');
  expect((await chat.texts()).slice(-4)).toEqual(['One', 'Two', 'Three', 'Mine']);
  await expect(chat.message('Mine')).not.toContainText('Sending');
});

test('a keystroke waits for no frame and no timer', async ({ chat, page }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await chat.box.click();
  const goOn = await stopTime(page);
  await page.keyboard.type('abc');
  expect(await page.evaluate(() => document.activeElement.value)).toBe('abc');
  await goOn();
});

test('a hidden tab, which draws no frames, keeps its count right', async ({ chat, page }) => {
  await chat.visit('#/', '?chats=30&messages=100');
  await page.evaluate(() => {
    window.requestAnimationFrame = () => 0;
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await burst(
    chat,
    Array.from({ length: 50 }, (_, number) => [`c${1 + (number % 7)}`, 'While hidden']),
  );
  await expect(page).toHaveTitle(/^\(50\)/);
});
