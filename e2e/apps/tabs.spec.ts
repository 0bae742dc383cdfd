import { apps } from '../../shared/lab/apps.ts';
import { expect, test } from '../support/test.ts';

test('open tabs stay in step, whichever app each runs', async ({ chat, newTab }) => {
  const [same, other] = [await newTab(apps[0].id), await newTab(apps[1].id)];
  await Promise.all([chat.visit('#/chats/dad'), same.visit('#/chats/dad'), other.visit('#/chats/kofi')]);
  await expect(chat.articles).toHaveCount(3); // Three first visits at once filled it once.
  const untouched = await other.log.ariaSnapshot();

  await chat.box.fill('Hello');
  await expect(same.box).toHaveValue('Hello');
  await chat.setNetwork({ latencyMs: 200 });
  await chat.box.press('Enter');
  for (const tab of [chat, same]) {
    await expect(tab.message('Hello')).toHaveText(/^You[\d:\sAPM]+Hello$/);
    await expect(tab.box).toHaveValue('');
  }
  await expect(other.cell('Dad')).toContainText('Hello');
  expect(await other.log.ariaSnapshot()).toBe(untouched);

  await other.receive('dad', 'Read in the other tabs');
  await expect(other.cell('Dad')).toHaveText(/other tabs$/);
  await other.press('Favourite Dad');
  await expect(chat.button('Favourite Dad')).toHaveAttribute('aria-pressed', 'true');
  await other.press('Settings');
  await other.checkbox('24-hour clock').check();
  await other.press('Save');
  await expect(chat.root).not.toContainText(/\d\s[AP]M/);
  await other.page.evaluate(() => window.lab.reset());
  await expect(chat.articles).toHaveCount(3);
});

test('two tabs writing at once lose nothing', async ({ chat, newTab }) => {
  const tabs = [chat, await newTab()];
  for (const tab of tabs) await tab.visit();
  await Promise.all(tabs.flatMap((tab) => Array.from({ length: 20 }, () => tab.receive('dad', 'Ping'))));
  for (const tab of tabs) await expect(tab.cell('Dad').getByText('40 unread')).toBeVisible();
});

test('a message whose tab closed while it was being sent is never stuck', async ({ chat, newTab }) => {
  const sender = await newTab();
  await sender.visit('#/chats/dad');
  await sender.setNetwork({ latencyMs: 600_000 });
  await sender.send('Tab closed');
  await chat.visit('#/chats/dad');
  await expect(chat.message('Tab closed')).toContainText('Sending…');
  await sender.page.close();
  await expect(chat.message('Tab closed')).toContainText('Not sent');

  await chat.setNetwork({ latencyMs: 600_000 });
  await chat.send('Reloaded');
  await expect(chat.message('Reloaded')).toContainText('Sending…');
  await chat.reload();
  await expect(chat.message('Reloaded')).toContainText('Not sent');
});

test('two tabs that each change a setting keep both', async ({ chat, newTab }) => {
  const other = await newTab();
  for (const tab of [chat, other]) await tab.visit('#/?dialog=settings');
  await chat.checkbox('Hide group chats').check();
  await other.checkbox('24-hour clock').check();
  await other.press('Save');
  await expect(chat.checkbox('24-hour clock')).toBeChecked();
  await chat.press('Save');
  await other.visit('#/?dialog=settings');
  for (const name of ['Hide group chats', '24-hour clock']) await expect(other.checkbox(name)).toBeChecked();
});

test('a page that returns from the back-forward cache is current', async ({ chat, page, newTab }) => {
  // Such a page hears nothing while it is away.
  await page.addInitScript(() => (BroadcastChannel.prototype.addEventListener = () => {}));
  await chat.visit('#/chats/dad');
  const other = await newTab();
  await other.visit('#/chats/dad');
  await other.send('While away');
  await other.box.fill('A new draft');
  await other.settled();
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
  await expect(chat.message('While away')).toBeVisible();
  await expect(chat.box).toHaveValue('A new draft');
});
