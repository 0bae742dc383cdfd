// Drives the site's Try page.

import { expect } from './test.ts';

export const open = (page, hash) => page.goto(`${process.env.TRIPTYCH_URL}${hash}`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const code = (page) => page.getByRole('textbox', { name: 'Code' });
export const added = (page) => page.getByRole('region', { name: 'Diff' }).locator('ins');
export const yours = (page) => page.getByTitle('Yours');
export const running = (page) =>
  expect(page.getByRole('status')).toContainText('Running', { timeout: 15_000 });
export const frameOf = async (page, title) => (await page.getByTitle(title).elementHandle()).contentFrame();

export async function run(page) {
  await button(page, 'Run').click();
  await running(page);
}

export async function write(page, text) {
  await code(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function append(page, text) {
  await code(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}
