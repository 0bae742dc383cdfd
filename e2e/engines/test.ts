import { test as base, expect } from '@playwright/test';
import type { Driver } from './drivers/Driver.ts';
import { startFirefox } from './drivers/firefox.ts';
import { startWebKit } from './drivers/webkit.ts';
import { requireInCi, type Engine } from './findEngine.ts';
import { thisMachine } from './machine.ts';
import { serveWithErrors } from './serveWithErrors.ts';
import { Tab } from './Tab.ts';

export const test = base.extend<
  { site: Awaited<ReturnType<typeof serveWithErrors>>; tab: Tab },
  { engine: Engine; driver: Driver }
>({
  engine: ['firefox', { option: true, scope: 'worker' }],
  driver: [
    async ({ engine }, provide) => {
      const found = requireInCi(engine, thisMachine);
      if (found.kind === 'missing') return base.skip(true, found.advice);
      const driver = await (found.kind === 'firefox'
        ? startFirefox(found.browser)
        : startWebKit(found.driver, found.xvfb));
      await provide(driver);
      await driver.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],
  // Tests share a browser. A port of its own gives each a new origin, and so an empty IndexedDB.
  site: async ({ driver }, provide) => {
    await driver.newTab();
    const site = await serveWithErrors();
    await provide(site);
    site.close();
    expect(site.errors, 'errors in the page').toEqual([]);
  },
  tab: async ({ driver, site }, provide, info) => {
    await provide(new Tab(driver, site.url));
    if (info.status !== info.expectedStatus) await driver.screenshot(info.outputPath('failure.png'));
  },
});

export { expect };
