// The pages that give the figures: finding the way back in them, reading them on a phone, and printing the advice.

import { expect, NARROW, test } from '../support/test.ts';

const open = (page, hash) => page.goto(`${process.env.TRIPTYCH_URL}${hash}`);
const scrolled = (page) => page.evaluate(() => Math.round(scrollY));

test(
  'in Results, a link moves the focus, works twice, and Back returns to it',
  { tag: '@long' },
  async ({ page }) => {
    await open(page, '#/results/claims');
    const link = page.getByRole('link', { name: 'See Memory' }).first();
    for (let round = 0; round < 2; round++) {
      await link.click();
      await expect(page.locator('#memory summary').first()).toBeFocused();
      await expect(page.locator('#memory h2')).toBeInViewport();
    }
    await page.goBack();
    await expect(link).toBeInViewport();
  },
);

test('Back returns to the same place and link, in a page that was opened by its address', async ({
  page,
}) => {
  await open(page, '#/results');
  const link = page.getByRole('link', { name: 'Bundle size' });
  await link.waitFor();
  await page.evaluate(() => scrollTo(0, 200));
  await link.click();
  await expect(page.locator('#code-size')).toBeFocused();
  await page.goBack();
  await expect(link).toBeFocused();
  expect(await scrolled(page)).toBe(200);
});

test(
  'Back from the method returns to the same table, whatever else was unfolded',
  { tag: '@long' },
  async ({ page }) => {
    await open(page, '#/results');
    await page.getByRole('heading', { name: 'Claims' }).click();
    await page.getByRole('link', { name: 'Lines to cache' }).click();
    await page.goBack();
    await page.getByRole('link', { name: 'Memory per 1,000 chats' }).click();
    await expect(page.locator('#heap-cost')).toBeFocused();
    const [method, before] = [page.locator('#heap-cost a'), await scrolled(page)];
    await method.click();
    await expect(page).toHaveTitle('Method · Triptych');
    await page.goBack();
    await expect(method).toBeFocused();
    await expect(method).toBeInViewport();
    expect(await scrolled(page)).toBe(before);
  },
);

test(
  'on a phone, the headline’s labels stay while its figures scroll',
  { tag: '@long' },
  async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await open(page, '#/results');
    const table = page.getByRole('region', { name: 'Headline: Headline figures' });
    expect(await table.evaluate((box) => ((box.scrollLeft = 1000), box.scrollLeft))).toBeGreaterThan(20);
    const label = table.getByRole('rowheader').first();
    expect((await label.boundingBox()).x).toBeCloseTo((await table.boundingBox()).x, 0);
  },
);

test(
  'a change shows its cost before its diffs, and no fold of nothing',
  { tag: '@long' },
  async ({ page }) => {
    await page.setViewportSize(NARROW);
    await open(page, '#/change/cache');
    const top = async (locator) => (await locator.first().boundingBox()).y;
    expect(await top(page.getByRole('table'))).toBeLessThan(await top(page.locator('.diff')));
    for (const link of await page.getByRole('navigation', { name: 'Changes' }).getByRole('link').all()) {
      await link.click();
      await expect(link).toHaveAttribute('aria-current', 'page');
      await expect(page.getByText(/: [01] files$|^1 lines/)).toHaveCount(0);
    }
  },
);

test('Choose is in the bar, and prints on one sheet', async ({ page }) => {
  await open(page, '#/start');
  await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'Choose' }).click();
  await expect(page.getByRole('link', { name: 'how to move' })).toHaveAttribute('href', '#/migrate');
  for (const format of ['A4', 'Letter']) {
    const margin = { top: '20mm', right: '20mm', bottom: '20mm', left: '20mm' };
    const pdf = await page.pdf({ format, margin });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), format).toHaveLength(1);
  }
});
