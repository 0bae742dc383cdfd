import { readFileSync } from 'node:fs';
import { readLessons } from '../../compare/build/readLessons.ts';
import { apps, guests, subjects } from '../../shared/lab/apps.ts';
import { findViolations } from '../support/axe.ts';
import { expect, NARROW, test, WIDE } from '../support/test.ts';

test.use({ viewport: WIDE });

const read = (page, rest) => page.goto(`${process.env.TRIPTYCH_URL}#/read/${rest}`);
const selectIn = (page, side) => page.getByRole('combobox', { name: `App in the ${side} column` });
const headings = (page) => page.locator('.columns h2');
const [modelView, redux, mvvm] = subjects;
const last = apps.at(-1);

test('an app that is chosen for a column stays through lessons, Watch and a reload', async ({ page }) => {
  await read(page, 'send');
  await expect(headings(page)).toHaveText([modelView.name, redux.name, mvvm.name]);
  await selectIn(page, 'left').focus();
  await selectIn(page, 'left').selectOption(last.name);
  const chosen = [last.name, redux.name, mvvm.name];
  await expect(headings(page)).toHaveText(chosen);
  await expect(selectIn(page, 'left')).toBeFocused();

  await page.getByRole('link', { name: /^Next/ }).click();
  await page.getByRole('link', { name: 'Search', exact: true }).click();
  await page.getByRole('link', { name: 'Try it in Watch' }).click();
  await expect(page.getByTitle(`${last.name} app`, { exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Back to the lesson' }).click();
  await expect(page).toHaveURL(new RegExp(`#/read/search\\?left=${last.id}$`));
  await page.reload();
  await expect(headings(page)).toHaveText(chosen);

  await selectIn(page, 'left').selectOption(modelView.name);
  await expect(page).toHaveURL(/#\/read\/search$/);
});

test('a narrow window has a selector in each tab, and an unknown app in a link is passed over', async ({
  page,
}) => {
  await page.setViewportSize(NARROW);
  await read(page, 'overview?left=nothing&right=redux');
  await expect(page.getByRole('tab')).toHaveText([modelView.name, redux.name, redux.name]);
  await page.getByRole('tab').last().click();
  await selectIn(page, 'right').selectOption(last.name);
  await expect(page.getByRole('tab', { selected: true })).toHaveText(last.name);
  expect(await findViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(NARROW.width);
});

for (const { id, name } of guests) {
  test(`${name} shows its diagram and its real files in every lesson`, { tag: '@long' }, async ({ page }) => {
    const column = page.getByRole('region', { name, exact: true });
    for (const lesson of await readLessons()) {
      const { diagram, excerpts } = lesson.others.find(({ app }) => app === id);
      await read(page, `${lesson.id}?right=${id}`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(lesson.question);
      await expect(column.getByRole('img')).toHaveCount(diagram ? 1 : 0);
      await expect(column.getByRole('figure')).toHaveCount(excerpts.length);
      for (const figure of await column.getByRole('figure').all()) {
        const [file, start] = (await figure.getByRole('link').textContent()).split(':');
        const lines = (await figure.locator('code').allTextContents()).map((line) => line.trim());
        const real = readFileSync(file, 'utf8')
          .split('\n')
          .slice(start - 1, start - 1 + lines.length);
        expect(lines, file).toEqual(real.map((line) => line.trim()));
      }
      if (excerpts.length === 0) continue;
      await column.getByRole('figure').getByRole('link').last().click();
      await expect(page.locator('.marked').first()).toBeVisible();
    }
  });
}
