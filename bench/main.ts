import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium, type Page } from 'playwright-core';
import { BROWSER_ARGS, findBrowser } from '../cli/browser.ts';
import { buildProbe, buildSite } from '../cli/build.ts';
import { DIST, PROBE } from '../cli/paths.ts';
import { serve } from '../cli/serve.ts';
import { apps } from '../shared/lab/apps.ts';

const settled = (page: Page): Promise<void> => page.evaluate(() => window.lab.settled());

const scenarios: Record<string, (page: Page) => Promise<void>> = {
  async 'open a chat'(page) {
    await page.getByRole('list', { name: 'Chats' }).getByRole('link').first().click();
    await page.getByRole('article').first().waitFor();
  },
  async 'type 100 characters'(page) {
    for (const key of 'abcdefghij'.repeat(10)) await page.keyboard.press(key);
  },
  async 'receive 20 messages'(page) {
    const chatId = decodeURIComponent(page.url().split('/').at(-1) ?? '');
    for (let count = 1; count <= 20; count++) {
      await page.evaluate((message) => window.lab.receive(message), {
        chatId,
        sender: 'Ada',
        content: `News ${count}`,
      });
      await settled(page);
    }
    await page.getByRole('log').getByText('News 20').waitFor();
  },
};

export async function bench(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { quick: { type: 'boolean' }, data: { type: 'string' } } });
  const data = values.data && readFileSync(values.data, 'utf8');
  await buildSite();
  await buildProbe();
  const server = await serve(DIST);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  const rows = [];
  try {
    for (const app of apps) {
      const page = await browser.newPage();
      const devtools = await page.context().newCDPSession(page);
      await page.addInitScript({ path: PROBE });
      await page.goto(`${server.url}${app.id}/?${data ? 'store=memory' : 'chats=200&messages=10000'}`);
      if (data) await page.evaluate((json) => window.lab.load(JSON.parse(json)), data);
      await settled(page);
      for (const [scenario, run] of Object.entries(scenarios)) {
        await page.evaluate(() => window.probe.take());
        await run(page);
        await settled(page);
        const { commits, components } = await page.evaluate(() => window.probe.take());
        const renders = Object.values(components).reduce(
          (sum, { mounts, rerenders }) => sum + mounts + rerenders,
          0,
        );
        for (const _ of [1, 2]) await devtools.send('HeapProfiler.collectGarbage');
        const { usedSize } = await devtools.send('Runtime.getHeapUsage');
        rows.push({ scenario, app: app.name, commits, renders, 'heap kB': Math.round(usedSize / 1000) });
      }
      await page.close();
    }
  } finally {
    await browser.close();
    server.close();
  }
  console.table(rows);
}
