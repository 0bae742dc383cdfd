import { readFileSync } from 'node:fs';
import { apps } from '../../shared/lab/apps.ts';
import { expect, test } from './test.ts';

// If errors went unheard, every other test would still pass.
test('each kind of page error is heard, and a screenshot is a PNG', async ({ tab, driver, site }, info) => {
  await tab.visit(`${apps[0].id}/?store=memory`);
  await driver.evaluate(() => {
    const script = document.createElement('script');
    script.text = `console.error('logged'); Promise.reject(new Error('rejected')); throw new Error('thrown');`;
    document.head.append(script);
  });
  await expect
    .poll(() => site.errors)
    .toEqual(['logged', 'thrown', 'rejected'].map((word) => expect.stringContaining(word)));
  site.errors.length = 0;

  await driver.screenshot(info.outputPath('page.png'));
  expect(readFileSync(info.outputPath('page.png')).toString('latin1', 1, 4)).toBe('PNG');
});
