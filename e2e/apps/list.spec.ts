import { titled } from '../support/datasets.ts';
import { expect, MEMORY, NARROW, test } from '../support/test.ts';

test('a cell shows the title, last message, time and unread count; the page title sums them', async ({
  chat,
  page,
}) => {
  await chat.visit('#/', MEMORY);
  await expect(chat.cell('Lisbon')).toHaveAccessibleName(
    /^Lisbon trip (\d+:\d\d\s[AP]M|Yesterday) Maya ?: Has anyone.* 2 unread$/,
  );
  await expect(page).toHaveTitle(/^\(3\) /);
  await chat.receive('dad', 'Hello?');
  await expect(chat.cell('Dad').getByText('1 unread')).toBeVisible();
  await expect(page).toHaveTitle(/^\(4\) /);
  for (const title of ['Lisbon', 'Running', 'Dad']) await chat.open(title);
  await expect(chat.list).not.toContainText('unread');
  await expect(page).toHaveTitle(/^[^(]/);
});

test('favourites toggle, fill their tab, and last', async ({ chat }) => {
  await chat.visit();
  await chat.press('Favourite Dad');
  await chat.press('Favourite Lisbon trip');
  await expect(chat.button('Favourite Dad')).toHaveAttribute('aria-pressed', 'true');
  await chat.link('Favourites').click();
  await chat.expectHash('#/favourites');
  await chat.reload();
  expect(await chat.titles()).toEqual(['Maya Okafor', 'Dad']);
  await chat.press('Favourite Dad');
  await chat.press('Favourite Maya Okafor');
  await expect(chat.root.getByRole('status')).toHaveText('No favourites yet');
});

test('search ignores case, accents and surrounding spaces, and says when nothing is found', async ({
  chat,
}) => {
  await chat.visit('#/', MEMORY);
  await chat.load(titled('Café', 'Łódź', 'Straße', 'a.c'));
  for (const [search, found] of [
    ['cafe', 'Café'],
    ['  CAFÉ ', 'Café'],
    ['lodz', 'Łódź'],
    ['strasse', 'Straße'],
    ['.', 'a.c'],
  ]) {
    await chat.search.fill(search);
    await expect.poll(() => chat.titles()).toEqual([found]);
  }
  await chat.search.fill('zzz');
  await expect(chat.root.getByRole('status')).toHaveText('No chats found');
});

test('sorting is as people expect, can be reversed, and keeps ties stable', async ({ chat }) => {
  await chat.visit('#/', MEMORY);
  await chat.load(titled('Room 10', 'Zed', 'émile', 'Room 9', 'Adam'));
  const sort = chat.root.getByRole('combobox', { name: 'Sort by' });
  await expect(sort.getByRole('option', { selected: true })).toHaveText('Recent');
  await sort.selectOption('Name');
  expect(await chat.titles()).toEqual(['Adam', 'émile', 'Room 9', 'Room 10', 'Zed']);
  for (const id of ['t4', 't4', 't2']) await chat.receive(id, 'Hi');
  await sort.selectOption('Unread');
  expect(await chat.titles()).toEqual(['Adam', 'émile', 'Room 10', 'Zed', 'Room 9']);
  await chat.press('Reverse order');
  await expect(chat.button('Reverse order')).toHaveAttribute('aria-pressed', 'true');
  expect(await chat.titles()).toEqual(['Room 9', 'Zed', 'Room 10', 'émile', 'Adam']);
});

test('search, sort and scroll position survive a visit to a conversation', async ({ chat, page }) => {
  await page.setViewportSize(NARROW);
  await chat.visit('#/', '?chats=200&messages=400');
  await chat.search.fill('a');
  await chat.root.getByRole('combobox').selectOption('Name');
  await chat.list.evaluate((list) => (list.scrollTop = 1500));
  await chat.settled();
  const before = await chat.root.ariaSnapshot();
  await chat.list.getByRole('link').nth(6).click();
  await chat.settled();
  await expect(chat.list).toBeHidden();
  await chat.press('Back');
  expect(await chat.root.ariaSnapshot()).toBe(before);
  expect(await chat.list.evaluate((list) => list.scrollTop)).toBe(1500);
});

test('messages count as read only while someone can see their conversation', async ({ chat, page }) => {
  const setVisibility = (value) =>
    page.evaluate((state) => {
      Object.defineProperty(document, 'visibilityState', { value: state, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  const expectUnread = async (count) => {
    await chat.settled();
    expect(/(\d+) unread/.exec(await chat.cell('Dad').ariaSnapshot())?.[1]).toBe(count);
  };
  await chat.visit('#/chats/dad', MEMORY);
  await chat.receive('dad', 'Seen');
  await expectUnread(undefined);

  await setVisibility('hidden');
  await chat.receive('dad', 'In a hidden tab');
  await expectUnread('1');
  await setVisibility('visible');
  await expectUnread(undefined);

  await chat.press('Chat info');
  await chat.receive('dad', 'Under the info');
  await expectUnread('1');
  await chat.press('Back');
  await expectUnread(undefined);

  await chat.press('Back');
  await chat.receive('dad', 'After leaving');
  await chat.setNetwork({ offline: true });
  await chat.open('Dad');
  await expectUnread('1');
});

test('an empty list says when group chats are hidden', async ({ chat }) => {
  await chat.visit('#/favourites?dialog=settings', MEMORY);
  await chat.checkbox('Hide group chats').check();
  await chat.press('Save');
  await chat.press('Favourite Maya Okafor');
  await expect(chat.root.getByRole('status')).toHaveText('No favourites to show. Group chats are hidden.');
  await chat.search.fill('Lisbon');
  await expect(chat.root.getByRole('status')).toHaveText('No chats found. Group chats are hidden.');
});
