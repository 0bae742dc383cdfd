import { expect, MEMORY, test } from '../../e2e/support/test.ts';

test(
  'a conversation returns offline, with what came while it was closed',
  { tag: '@core' },
  async ({ chat }) => {
    await chat.visit('#/chats/dad', MEMORY);
    await chat.open('Kofi');
    await chat.receive('dad', 'While closed');
    await chat.setNetwork({ offline: true });
    await chat.travel(-1);
    await expect(chat.articles).toHaveCount(4);
    await expect(chat.articles.last()).toContainText('While closed');
    await expect(chat.alert).toBeHidden();
    await expect(chat.cell('Dad')).not.toContainText('unread');
    await chat.paste('#/favourites/chats/dad');
    await expect(chat.articles).toHaveCount(4);
  },
);

test('it returns at its newest page, at once, and pages back without a gap', async ({ chat }) => {
  await chat.visit('#/chats/running', MEMORY);
  const height = () => chat.log.evaluate((log) => log.scrollHeight);
  const onePage = await height();
  await chat.scrollLog(0);
  expect(await height()).toBeGreaterThan(onePage * 1.5);
  await chat.open('Dad');
  await chat.setNetwork({ latencyMs: 60_000 });
  await chat.cell('Running').dblclick();
  await expect(chat.articles.last()).toContainText('Run 160:');
  expect(await height()).toBeLessThan(onePage * 1.2);

  await chat.setNetwork({ latencyMs: 0 });
  await chat.scrollLog(0);
  expect((await chat.texts()).join()).toMatch(/Run 110:[^]*Run 111:/);
});

test('it is cut to a page, however much came while it was closed', async ({ chat, page }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await chat.press('Back');
  await page.evaluate(() =>
    Promise.all(
      Array.from({ length: 200 }, () =>
        window.lab.receive({ chatId: 'dad', sender: 'Dad', content: 'More' }),
      ),
    ),
  );
  await chat.open('Dad');
  expect(await chat.log.evaluate((log) => log.scrollHeight)).toBeLessThan(4000);
});

test('a send that fails after leaving shows on return; a chat that never loaded is not kept', async ({
  chat,
}) => {
  await chat.visit('#/chats/dad', MEMORY);
  await chat.setNetwork({ offline: true, latencyMs: 300 });
  await chat.send('Late');
  await chat.open('Kofi');
  await chat.setNetwork({ latencyMs: 0 });
  await chat.open('Dad');
  await expect(chat.message('Late')).toContainText('Not sent');
  await chat.setNetwork({ offline: false });
  await chat.open('Kofi');
  await expect(chat.articles).toHaveCount(2);
});

test('the ten most recently opened are kept', async ({ chat }) => {
  await chat.visit('#/', '?chats=12&messages=100');
  for (const number of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 1, 11]) await chat.paste(`#/chats/c${number}`);
  await chat.setNetwork({ offline: true });
  for (const [number, alerts] of [
    [3, 0],
    [1, 0],
    [2, 1],
  ]) {
    await chat.paste(`#/chats/c${number}`);
    await expect(chat.alert, `c${number}`).toHaveCount(alerts);
  }
});
