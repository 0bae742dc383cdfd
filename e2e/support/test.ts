import { test as base, expect } from '@playwright/test';
import { ChatPage } from './ChatPage.ts';

interface Fixtures {
  app: string;
  /** Console errors, uncaught errors and requests to other hosts. Any left here fails the test. */
  errors: string[];
  chat: ChatPage;
  newTab: (app?: string) => Promise<ChatPage>;
}

export const test = base.extend<Fixtures>({
  app: ['', { option: true }],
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
  chat: ({ page, app }, provide) => provide(new ChatPage(page, app)),
  newTab: ({ context, app }, provide) =>
    provide(async (other = app) => new ChatPage(await context.newPage(), other)),
});

export { expect };
export const NARROW = { width: 390, height: 700 };
export const WIDE = { width: 1100, height: 700 };
export const MEMORY = '?store=memory';
/** For a test of code that every app shares. `npm test` runs it in one app, and the long run in all. */
export const SHARED = { tag: '@shared' };
