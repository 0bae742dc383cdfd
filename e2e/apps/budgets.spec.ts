import { gzipSync } from 'node:zlib';
import { PROBE } from '../../shared/node/paths.ts';
import { expect, MEMORY, test } from '../support/test.ts';

test('at 2,000 chats and 100,000 messages, the DOM holds a screenful and little renders', async ({
  chat,
  page,
}) => {
  await page.addInitScript({ path: PROBE });
  await chat.visit('#/chats/c1', '?chats=2000&messages=100000');
  expect(await chat.list.getByRole('listitem').count()).toBeLessThan(20);
  expect(await chat.articles.count()).toBeLessThan(25);

  const rendersOf = async (action) => {
    await page.evaluate(() => window.probe.take());
    await action();
    await chat.settled();
    const { components } = await page.evaluate(() => window.probe.take());
    const count = (name) => (components[name]?.mounts ?? 0) + (components[name]?.rerenders ?? 0);
    return { cells: count('ChatCell'), messages: count('MessageView'), composer: count('Composer') };
  };
  // Ceilings: an app that renders less passes, as long as the page is right.
  async function expectAtMost(action, budget) {
    const renders = await rendersOf(action);
    for (const [what, most] of Object.entries(budget)) expect(renders[what], what).toBeLessThanOrEqual(most);
  }
  const { components } = await page.evaluate(() => window.probe.take());
  expect(Object.keys(components), 'the counter sees the rows').toEqual(
    expect.arrayContaining(['ChatCell', 'MessageView', 'Composer']),
  );

  await expectAtMost(() => page.keyboard.type('hello'), { cells: 0, messages: 0, composer: 5 });
  await expect(chat.box).toHaveValue('hello');
  for (const id of ['c3', 'c900']) {
    await expectAtMost(() => chat.receive(id, `For ${id}`), { cells: 1, messages: 0 });
    await expect(chat.list).toContainText(`For ${id}`);
  }
  for (const text of ['Short', 'Tall\n'.repeat(4), 'Short again']) {
    await expectAtMost(() => chat.receive('c1', text), { cells: 1, messages: 1 });
    await expect(chat.articles.last()).toContainText(text);
  }
});

test('the first load is at most 150 kB of gzipped JavaScript', async ({ chat, page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await chat.visit('#/chats/dad', MEMORY);
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(150_000);
});
