import { expect, MEMORY, test } from '../../e2e/support/test.ts';
import { apps } from '../../shared/lab/apps.ts';

test(
  'nothing of favourites or tabs is left in the app’s own code',
  { tag: '@core' },
  async ({ chat, page, newTab }) => {
    const scriptsOf = (tab) =>
      tab.evaluate(() => [...document.querySelectorAll('script[src]')].map(({ src }) => src));
    await chat.visit('#/', MEMORY);
    const other = await newTab(apps.find(({ id }) => id !== chat.app).id);
    await other.visit('#/', MEMORY);
    const common = await scriptsOf(other.page);
    const own = (await scriptsOf(page)).filter((url) => !common.includes(url));
    const code = (await Promise.all(own.map(async (url) => (await page.request.get(url)).text()))).join();
    expect(code).toContain('ChatListView');
    expect(code.match(/\w*([Ff]avourite|Tab\b|TabCoord)\w*|\btab\b/g)).toBeNull();
  },
);

test('the list has no tabs and no stars, and still hides groups', async ({ chat }) => {
  await chat.visit('#/', MEMORY);
  await chat.receive('dad', 'Hi');
  expect(await chat.root.ariaSnapshot()).not.toMatch(/Favourite|link "All"/);
  expect(await chat.titles()).toHaveLength(6);
  await chat.press('Settings');
  await chat.checkbox('Hide group chats').check();
  await chat.press('Save');
  expect(await chat.titles()).toEqual(['Dad', 'Maya Okafor', 'Kofi Mensah']);
});

test('their URLs lead nowhere, with a way back', async ({ chat }) => {
  await chat.visit('#/chats/dad', MEMORY);
  for (const hash of ['#/favourites', '#/favourites/chats/maya/info']) {
    await chat.paste(hash);
    await expect(chat.heading('Page not found')).toBeVisible();
  }
  await chat.link('Go to the chat list').dblclick();
  await chat.expectHash('#/');
  await chat.travel(-2);
  await expect(chat.heading('Dad')).toBeVisible();
});
