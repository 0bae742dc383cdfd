// Watch as a page: an app that is slow to load, the keyboard, and what is in view.

import { PATIENCE_MS } from '../../compare/frame/Host.ts';
import { projectApps } from '../../shared/lab/apps.ts';
import { expect, test } from '../support/test.ts';
import { framed, watch } from '../support/watch.ts';

test.use({ viewport: { width: 1280, height: 800 } });

const column = (page, name) => page.getByRole('region', { name, exact: true });

for (const [held, url] of [
  ['page', /\/redux\/index\.html/],
  ['frame', /app=redux/],
])
  test(
    `an app whose ${held} is held back says so, and then that it missed something`,
    { tag: '@long' },
    async ({ page }) => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route(url, (route) => released.then(() => route.continue()));
      await page.goto(process.env.TRIPTYCH_URL, { waitUntil: 'domcontentloaded' });
      await page.frameLocator('iframe').first().getByRole('link', { name: /^Dad/ }).click();
      const clickedAt = Date.now();
      await expect(column(page, 'Redux').getByText('has not loaded yet')).toBeVisible();
      // Until the frame has given the click up, it could still catch up.
      await page.waitForTimeout(Math.max(0, clickedAt + PATIENCE_MS + 100 - Date.now()));
      release();
      await expect(page.getByRole('alert')).toContainText('loaded late');

      await column(page, 'Redux').getByRole('button', { name: 'Start them all again' }).click();
      const chats = await framed(page);
      await chats[0].open('Dad');
      await expect(chats[1].box).toBeVisible();
      await expect(page.locator('.notice')).toHaveCount(0);
    },
  );

test(
  'Tab passes a trace in one press, and the arrows reach its links',
  { tag: '@long' },
  async ({ page }) => {
    await watch(page, '#/watch/receive');
    for (const [view, name] of [
      ['Trace', 'Model-View trace'],
      ['State', 'Model-View state'],
    ]) {
      await page.getByRole('button', { name: view }).first().click();
      const box = page.getByRole('region', { name });
      await box.getByRole('link').nth(1).waitFor();
      await box.press('ArrowRight');
      await expect(box.getByRole('link').first()).toBeFocused();
      await page.keyboard.press('Tab');
      await expect(page.getByRole('link', { name: /Open alone ?: Redux/ })).toBeFocused();
    }
  },
);

test('a stream’s charts are in view with its slider', { tag: '@long' }, async ({ page }) => {
  await watch(page);
  await page.getByRole('slider').fill('10');
  await expect(page.getByRole('slider')).toBeInViewport();
  const charts = page.locator('.rates svg');
  await expect(charts).toHaveCount(6);
  for (const chart of await charts.all()) await expect(chart).toBeInViewport({ ratio: 1 });
});

test(
  'no app’s description is cut off, and the apps in a row stay level',
  { tag: '@long' },
  async ({ page }) => {
    await page.setViewportSize({ width: 1000, height: 800 });
    await page.goto(`${process.env.TRIPTYCH_URL}#/watch?apps=${projectApps.map(({ id }) => id).join()}`);
    await framed(page, projectApps);
    const hidden = await page
      .locator('.idea')
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(hidden).toEqual([0, 0, 0, 0, 0, 0]);
    const tops = await page
      .locator('iframe')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
    expect(new Set(tops).size).toBe(2);
  },
);
