import { expect, MEMORY, test } from '../support/test.ts';

test('under a stream, typing keeps its caret and its composition, and the page ends up right', async ({
  chat,
  page,
  context,
}) => {
  await chat.visit('#/chats/c1', '?chats=30&messages=100');
  await chat.box.fill('()');
  await chat.box.press('ArrowLeft');
  await page.evaluate(() => {
    window.ending = new AbortController();
    window.streaming = lab.stream({ perSecond: 50, seconds: 60, signal: window.ending.signal });
  });
  await expect(page).toHaveTitle(/^\(\d+\)/);
  await page.keyboard.type('hello ', { delay: 20 });
  const devtools = await context.newCDPSession(page);
  for (const text of ['に', 'にほ', 'にほん']) {
    await devtools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(page).not.toHaveTitle(await page.title());
  }
  await devtools.send('Input.insertText', { text: '日本' });
  await page.keyboard.type('!');

  const { sent } = await page.evaluate(() => (window.ending.abort(), window.streaming));
  await chat.settled();
  await expect(chat.box).toHaveValue('(hello 日本!)');
  const inOpenChat = Math.ceil(sent / 10);
  await expect(chat.articles.last()).toContainText(`(${(inOpenChat - 1) * 10})`);
  await expect(page).toHaveTitle(new RegExp(`^\\(${sent - inOpenChat}\\)`));
});

test('a tab that is hidden with a frame still to come keeps its count right', async ({ chat, page }) => {
  await chat.visit('#/', '?chats=30&messages=100');
  // A hidden tab draws no frames, not even one that was asked for just before.
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await chat.receive('c2', 'Just before');
  await page.evaluate(() => {
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect(page).toHaveTitle(/^\(1\)/);
  for (const id of ['c3', 'c4']) await chat.receive(id, 'While hidden');
  await expect(page).toHaveTitle(/^\(3\)/);
});

test('a stream sends what was planned, and refuses more than its limits', async ({ chat, page }) => {
  await chat.visit('#/', MEMORY);
  const stream = (plan) => page.evaluate((given) => lab.stream(given), plan);
  expect(await stream({ perSecond: 100, seconds: 0.2 })).toMatchObject({ sent: 20 });
  await expect(chat.list).toContainText('(19)');
  await expect(stream({ perSecond: 64_001, seconds: 1 })).rejects.toThrow(
    'perSecond must be a number from 0 to 64,000',
  );
  await expect(stream({ perSecond: 1, seconds: 61 })).rejects.toThrow(
    'seconds must be a number from 0 to 60',
  );
  await expect(stream({ perSecond: 10_000, seconds: 60 })).rejects.toThrow('at most 200,000 messages');
  await expect(stream(undefined)).rejects.toThrow('perSecond must be');
});
