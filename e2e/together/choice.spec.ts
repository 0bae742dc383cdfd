// The site's shell: the choice of apps, the first screen, and links, scroll and errors.

import { expect, NARROW, test } from '../support/test.ts';
import { watch } from '../support/watch.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const open = (page, hash) => page.goto(`${process.env.TRIPTYCH_URL}${hash}`);
const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click();
const headings = (page) => page.locator('.columns h2');
const CHOSEN = ['TanStack Query + Zustand', 'MobX'];

test('one choice of apps is obeyed by every view, and kept by every link', async ({ page }) => {
  await open(page, '#/read/send');
  await page.getByText('Apps: Model-View, Redux, MVVM').click();
  for (const name of CHOSEN) await page.getByRole('switch', { name: `Guest: ${name}` }).check();
  for (const name of ['Model-View', 'Redux', 'ViewState MVVM'])
    await page.getByRole('switch', { name }).uncheck();
  await expect(page).toHaveURL(/#\/read\/send\?apps=query,mobx$/);
  await page.keyboard.press('Escape');

  for (const names of [
    ['Busy rooms'],
    ['Compare the fixes, and what they cost'],
    ['Learn', '1. The problem'],
    ['Watch'],
  ]) {
    for (const name of names) await follow(page, name);
    await expect(headings(page), names.join()).toHaveText(CHOSEN);
  }
  await follow(page, 'Try');
  await expect(page.getByRole('combobox', { name: 'App', exact: true })).toHaveValue('query');
  await follow(page, 'Results');
  await page.waitForURL(/results/);
  await page.reload();
  await expect(page.getByRole('columnheader')).toHaveText(['TanStack Query', 'MobX']);
  const hrefs = await page.locator('a[href^="#/"]').evaluateAll((links) => links.map(({ hash }) => hash));
  expect(hrefs.filter((href) => !href.includes('apps=query,mobx'))).toEqual([]);
});

test('older addresses open what they did, and an unknown app gets a message', async ({ page }) => {
  await open(page, '#/read/send/?left=mobx&right=query');
  await expect(headings(page)).toHaveText(['MobX', 'Redux', CHOSEN[0]]);
  await page.getByText(/^Apps:/).click();
  await page.getByRole('combobox', { name: 'App in the middle column' }).selectOption('MobX');
  await expect(page).toHaveURL(/\?apps=redux,mobx,query$/);

  await open(page, '?apps=mobx,<b>jotia#/read');
  await expect(page.getByRole('alert')).toContainText('no app called “<b>jotia”');
  await expect(headings(page)).toHaveText(['MobX']);
});

test('a narrow window keeps its tab through a reload', { tag: '@long' }, async ({ page }) => {
  await page.setViewportSize(NARROW);
  await open(page, '#/read/send');
  await page.getByRole('tab', { name: 'Redux' }).click();
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Redux');
});

test('the first screen has the answer, the apps and their traces, and few controls', async ({ page }) => {
  await open(page, '');
  await expect(page.getByText('choose TanStack Query')).toBeInViewport();
  for (const name of ['See the evidence', 'read the six files', 'take the course', 'start a project'])
    await expect(page.getByRole('link', { name })).toBeInViewport();
  for (const trace of await page.getByRole('region', { name: /trace$/ }).all())
    await expect(trace.getByRole('listitem').nth(1)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('iframe')).toHaveCount(3);
  await expect(page.getByRole('switch').or(page.getByRole('slider'))).toHaveAccessibleName('Small apps');
  await expect(page.getByRole('navigation', { name: 'Site' }).getByRole('link')).toHaveCount(7);
  await follow(page, 'start a project');
  await expect(page.getByText('npm run create')).toBeVisible();
  await page.goBack();
  await follow(page, 'read the six files');
  await expect(page.locator('.whole-files h2')).toHaveCount(6);
});

test(
  'in Watch, an app counts the same renders whether it leads or follows',
  { tag: '@long' },
  async ({ page }) => {
    const chats = await watch(page, '#/watch/receive');
    const counts = [];
    for (const leader of [0, 0, 2]) {
      await chats[leader].box.pressSequentially('hi');
      for (const chat of chats) await expect(chat.box).toHaveValue('hi');
      await chats[leader].box.press('Enter');
      for (const chat of chats) await expect(chat.box).toHaveValue('');
      for (const chat of [...chats, ...chats]) await chat.settled();
      counts.push(await page.locator('.counts div:last-child dd').allTextContents());
    }
    expect(counts[2]).toEqual(counts[1]);
  },
);

test(
  'a keyboard reaches the next app in a few presses, and leaving Watch lets its frames go',
  { tag: '@long' },
  async ({ page }) => {
    const [first, second] = await watch(page, '#/watch/receive');
    await first.box.focus();
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await expect(second.box).toBeFocused();
    await follow(page, 'Read');
    await expect.poll(() => page.evaluate(() => 'hostFrame' in window)).toBe(false);
  },
);

test(
  'a view that cannot be loaded says so, under the bar, and can be tried again',
  { tag: '@long' },
  async ({ page, context, errors }) => {
    await open(page, '#/read');
    await page.getByRole('heading', { level: 1 }).waitFor();
    await context.setOffline(true);
    await follow(page, 'Results');
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('alert')).toContainText('still out of reach');
    await expect(page.getByRole('navigation', { name: 'Site' })).toBeVisible();
    await context.setOffline(false);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Which should you choose?');
    errors.length = 0;
  },
);

test('in Results, the picker and the tables agree, on the apps and on their order', async ({ page }) => {
  await open(page, '#/results');
  const columns = page.getByRole('columnheader');
  await expect(columns).toHaveCount(6);
  await page.getByText(/^Apps:/).click();
  await expect(page.getByRole('switch', { checked: true })).toHaveCount(6);
  for (const name of ['Guest: TanStack', 'Guest: RTK', 'Guest: MobX'])
    await page.getByRole('switch', { name }).uncheck();
  await expect(columns).toHaveText(['Model-View', 'Redux', 'MVVM']);

  const figures = page.getByRole('row', { name: 'Lines, full app' }).getByRole('cell');
  const [first, second, third] = await figures.allTextContents();
  await page.getByRole('combobox', { name: 'App in the left column' }).selectOption('ViewState MVVM');
  await expect(columns).toHaveText(['MVVM', 'Redux', 'Model-View']);
  await expect(figures).toHaveText([third, second, first]);
});

test('a choice of apps outlasts “Show them all”, and going Back', { tag: '@long' }, async ({ page }) => {
  await open(page, '#/results?apps=query');
  await follow(page, 'Show them all');
  await expect(page.getByRole('columnheader')).toHaveCount(6);
  await follow(page, 'Watch');
  await expect(headings(page)).toHaveText([CHOSEN[0]]);

  await follow(page, 'Choose');
  await page.waitForURL(/choose/);
  await page.getByText(/^Apps:/).click();
  await page.getByRole('switch', { name: 'Guest: MobX' }).check();
  await page.goBack();
  await expect(headings(page)).toHaveText(CHOSEN);
  await open(page, '#/read/send?apps=redux');
  await expect(headings(page)).toHaveText(['Redux']);
});

test('a narrow window keeps its tab in the next lesson', { tag: '@long' }, async ({ page }) => {
  await page.setViewportSize(NARROW);
  await open(page, '#/read/send');
  await page.getByRole('tab', { name: 'Redux' }).click();
  await page.getByRole('link', { name: /^Next:/ }).click();
  await expect(page).not.toHaveURL(/send/);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Redux');
});

test(
  'the walk-through keeps its steps in order, whatever the order of the apps',
  { tag: '@long' },
  async ({ page }) => {
    await open(page, '#/read/walk-through?apps=mobx,viewstate-mvvm,model-view');
    await expect(headings(page)).toHaveText(['1. A view', '2. A view model', '3. A coordinator', 'MobX']);
  },
);
