import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPublished } from '../../bench/published.ts';
import { readPatch } from '../../changes/tools/patches.ts';
import { apps, folderOf, projectApps, subjects } from '../../shared/lab/apps.ts';
import { DIST, ROOT } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';
import { findViolations } from '../support/axe.ts';
import { expect, NARROW, test, WIDE } from '../support/test.ts';

async function show(page, url) {
  // A fresh load, or the last view's heading would still be there.
  await page.goto('about:blank');
  await page.goto(url);
  await page.getByRole('heading', { level: 1 }).first().waitFor();
}

test(
  'served from a sub-folder, every link leads somewhere and every excerpt is the real file',
  { tag: '@long' },
  async ({ page }, info) => {
    test.setTimeout(300_000);
    cpSync(DIST, info.outputPath('host/deep/down'), { recursive: true });
    const server = await serve(info.outputPath('host'));
    const base = `${server.url}deep/down/`;
    const links = new Set([base]);
    let excerpts = 0;
    try {
      for (const url of links) {
        expect(url.startsWith(base), url).toBe(true);
        await show(page, url);
        await expect(page.getByRole('heading', { level: 1 }).first(), url).not.toContainText('not found');
        if (/\/[\w-]+\/(halfway\.html)?$/.test(url.slice(base.length - 1))) continue; // An app alone.
        if (url.includes('#/watch')) {
          for (const { name } of subjects)
            await expect(
              page.frameLocator(`[title="${name} app"]`).getByRole('heading').last(),
            ).toBeVisible();
        }
        if (url.includes('#/source')) await expect(page.locator('.marked').first()).toBeInViewport();
        if (/#\/results\/\w+$/.test(url))
          await expect(page.locator(`#${url.split('/').at(-1)} h2`)).toBeInViewport();

        const found = await page.evaluate(() => ({
          links: [...document.querySelectorAll('a[href]:not([href^="https:"])')].map(({ href }) => href),
          listings: [...document.querySelectorAll('.listing:has(figcaption a)')].map((listing) => ({
            place: listing.querySelector('figcaption').textContent,
            lines: [...listing.querySelectorAll('code')].map(({ textContent }) => textContent.trim()),
          })),
        }));
        // Each excerpt links to its file in Try, whose own links have a test of their own.
        if (url.includes('#/try/')) continue;
        // The links of a trace come and go with it, and have a test of their own.
        for (const link of found.links)
          if (!(url.includes('#/watch') && link.includes('#/source')) && !/apps=|from=/.test(link))
            links.add(link);
        for (const { place, lines } of found.listings) {
          const [file, start] = place.split(':');
          const real = readFileSync(join(ROOT, file), 'utf8')
            .split('\n')
            .slice(start - 1, start - 1 + lines.length);
          expect(lines, place).toEqual(real.map((line) => line.trim()));
          excerpts++;
        }
      }
    } finally {
      await page.goto('about:blank');
      server.close();
    }
    const lessons = (view) => [...links].filter((url) => url.includes(`#/${view}/`)).length;
    expect([lessons('read'), lessons('watch'), lessons('change')]).toEqual([16, 14, 9]);
    expect(excerpts).toBeGreaterThan(50);
  },
);

test(
  'Choose has advice for every app, and Results opens with the answer and folds the rest',
  { tag: '@long' },
  async ({ page }) => {
    await show(page, `${process.env.TRIPTYCH_URL}#/choose`);
    await expect(page.getByRole('link', { name: 'Choose' })).toHaveAttribute('aria-current', 'page');
    await expect(page.getByRole('listitem').filter({ hasText: /^Choose / })).toHaveCount(6);
    await expect(page.getByText(/^Choose TanStack Query$/)).toBeInViewport();

    await page.getByRole('link', { name: 'Results' }).click();
    await expect(page.getByText(readPublished().machine).first()).toBeVisible();
    await expect(page.locator('[data-verdict]:visible')).toHaveCount(0);
    await page.getByRole('heading', { name: 'Claims' }).click();
    await expect(page.locator('[data-verdict]:visible')).toHaveCount(18);
    await expect(page.getByRole('table')).toHaveCount(1);
    await page.getByRole('link', { name: 'See Renders' }).first().click();
    for (const section of ['time', 'growth', 'memory', 'variants'])
      await page.locator(`#${section} h2`).click();
    for (const section of ['renders', 'time', 'growth', 'memory', 'variants'])
      await expect(page.locator(`#${section} svg`).first()).toBeVisible();
  },
);

test(
  'a row of the headline leads to its table, and the table to its method',
  { tag: '@long' },
  async ({ page }) => {
    await show(page, `${process.env.TRIPTYCH_URL}#/results`);
    const name = 'Memory for each 1,000 chats, kB';
    await expect(page.getByRole('columnheader')).toHaveCount(projectApps.length);
    await page.getByRole('link', { name: 'Memory per 1,000 chats' }).click();
    const table = page.getByRole('region', { name: 'Memory: At the chat list' });
    await expect(table.getByRole('rowheader', { name })).toBeInViewport();

    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Memory', exact: true })).toBeInViewport();
    await expect(page).toHaveTitle('Method · Triptych');
    await page.goBack();
    await expect(table).toBeInViewport();
  },
);

test('Change shows every line of each patch, with the shared part folded away', async ({ page }) => {
  await show(page, `${process.env.TRIPTYCH_URL}#/change`);
  await expect(page.getByRole('img', { name: /^Find in a conversation: Model-View \d+/ })).toBeVisible();
  await page.getByRole('navigation', { name: 'Changes' }).getByText('Rename a chat').click();
  for (const { id, name } of subjects) {
    const lines = readPatch('rename', id).flatMap(({ patch }) => patch.hunks.flatMap((hunk) => hunk.lines));
    const added = page.getByRole('region', { name, exact: true }).locator('ins');
    await added.first().waitFor();
    expect(await added.allTextContents()).toEqual(
      lines.filter(([sign]) => sign === '+').map((line) => line.slice(1)),
    );
  }
  await expect(page.getByText('shared/model/renaming.ts', { exact: true }).last()).toBeHidden();
  await expect(page.getByText(/^We predicted .* Redux\./)).toBeVisible();
});

for (const { colorScheme, viewport } of [
  { colorScheme: 'light', viewport: WIDE },
  { colorScheme: 'dark', viewport: NARROW },
]) {
  test(
    `every view passes axe-core, and fits the window, in ${colorScheme}`,
    { tag: '@long' },
    async ({ page }) => {
      test.setTimeout(90_000);
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      for (const view of [
        '',
        'learn',
        'learn/small-load',
        'learn/send?apps=query',
        'learn/workshop',
        'read',
        'read/walk-through',
        'source/redux/store/draftsSlice.ts:1-40',
        'change',
        'change/rename',
        'results',
        'results/claims',
        'choose',
        'method/stream',
        'migrate',
        'start',
        'nowhere',
      ]) {
        await show(page, `${process.env.TRIPTYCH_URL}#/${view}`);
        expect(await findViolations(page), view).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(
          viewport.width,
        );
      }
    },
  );
}

test("none of the site's code, and no measuring code, reaches an app", async ({ page }) => {
  const marks = ['hostFrame', 'render-outline', 'onCommitFiberUnmount(){}', 'Try it in Watch'];
  async function marksIn(path) {
    await show(page, `${process.env.TRIPTYCH_URL}${path}`);
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const scripts = urls.filter((url) => url.endsWith('.js')).map((url) => join(DIST, new URL(url).pathname));
    const code = scripts.map((file) => readFileSync(file, 'utf8')).join();
    return marks.filter((mark) => code.includes(mark));
  }
  for (const { id } of apps) expect(await marksIn(`${folderOf(id)}/`)).toEqual([]);
  expect(await marksIn('')).toContain('hostFrame');
});
