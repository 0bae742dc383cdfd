import { expect } from '@playwright/test';
import { button } from './Tab.ts';
import { test } from './test.ts';

const textOf = (driver, selector) =>
  expect.poll(() => driver.evaluate((all) => document.querySelector(all)?.textContent ?? '', selector), {
    timeout: 30_000,
  });

test(
  'every view opens from the bar, and an exercise is checked',
  { tag: '@long' },
  async ({ tab, driver }) => {
    test.slow();
    await driver.goto(`${tab.site}#/?apps=query,mobx`);
    for (const [name, heading] of [
      ['Read', 'Each architecture in one file'],
      ['Change', 'What does a change cost?'],
      ['Results', 'Which should you choose?'],
      ['Try', 'Edit an app'],
      ['Choose', 'Which should you choose?'],
      ['Watch', 'built two ways'],
      ['Learn', 'What state does a chat have?'],
    ]) {
      await tab.click({ role: 'link', name });
      await textOf(driver, 'h1').toContain(heading);
    }

    await driver.goto(`${tab.site}#/try/query?exercise=receive`);
    await tab.click(button('Check'));
    await textOf(driver, '.verdict').toMatch(/^Not yet\. Check had Maya write in the open chat\./);
    for (const name of ['Show the answer', 'Check']) {
      await tab.read(button(name), (element) => element.scrollIntoView({ block: 'center' }));
      await tab.click(button(name));
    }
    await textOf(driver, '.verdict').toMatch(/^Passed/);
  },
);
