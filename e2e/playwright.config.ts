import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from '../cli/browser.ts';
import { apps } from '../shared/lab/apps.ts';

export default defineConfig<{ app: string }>({
  globalSetup: './support/startServer.ts',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  workers: 2,
  timeout: 30_000,
  expect: { timeout: 7_000 },
  reporter: 'dot',
  use: {
    viewport: { width: 1100, height: 700 },
    locale: 'en-US',
    timezoneId: 'Europe/Lisbon',
    launchOptions: { executablePath: findBrowser(), args: BROWSER_ARGS },
  },
  projects: [
    // The shared suite, once for each app.
    ...apps.map(({ id }) => ({ name: id, testDir: 'apps', use: { app: id } })),
    { name: 'together', testDir: 'together' },
  ],
});
