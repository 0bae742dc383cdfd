import { test as base, expect } from '@playwright/test';
import { ChatPage } from './ChatPage.ts';
import { explainTimeout } from './pendingWork.ts';

interface Fixtures {
  app: string;
  store: 'browser' | 'server';
  server: ChatPage['server'];
  /** Console errors, uncaught errors and requests to other hosts. Any left here fails the test. */
  errors: string[];
  /** Adds the calls that were still pending to the failure of a test that times out. */
  timeouts: void;
  chat: ChatPage;
  /** The same app in a window of its own, on data of its own. A tab behind another is given few frames. */
  stranger: ChatPage;
  newTab: (app?: string) => Promise<ChatPage>;
}

export const test = base.extend<Fixtures>({
  app: ['', { option: true }],
  store: ['browser', { option: true }],
  async server({ store, context }, provide) {
    if (store === 'browser') return provide(undefined);
    const server = await (await import('./serverFor.ts')).serverFor(context);
    await provide(server);
    // Or they would complain that the server has gone.
    for (const page of context.pages()) await page.close();
    await server.close();
  },
  errors: [
    async ({ context }, provide) => {
      const errors: string[] = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (error) => errors.push(String(error.error())));
      context.on('request', (request) => {
        if (/^https?:\/\/(?!127\.0\.0\.1)/.test(request.url())) errors.push(`Requested ${request.url()}`);
      });
      await provide(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  timeouts: [
    // It asks for the fixtures that close pages, so that it ends before they do.
    async ({ browser, context: _context, server: _server }, provide, testInfo) => {
      await provide();
      await explainTimeout(browser.contexts(), testInfo);
    },
    { auto: true },
  ],
  chat: ({ page, app, server }, provide) => provide(new ChatPage(page, app, server)),
  async stranger({ browser, app, store }, provide, testInfo) {
    const page = await browser.newPage();
    const server =
      store === 'server' ? await (await import('./serverFor.ts')).serverFor(page.context()) : undefined;
    await provide(new ChatPage(page, app, server));
    await explainTimeout([page.context()], testInfo).finally(async () => {
      await page.close();
      await server?.close();
    });
  },
  newTab: ({ context, app, server }, provide) =>
    provide(async (other = app) => new ChatPage(await context.newPage(), other, server)),
});

export { expect };
export const NARROW = { width: 390, height: 700 };
export const WIDE = { width: 1100, height: 700 };
export const MEMORY = '?store=memory';
