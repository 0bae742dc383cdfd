import { chromium, type Browser } from 'playwright-core';
import { BROWSER_ARGS, findBrowser } from '../../shared/node/browser.ts';
import { DIST, PAGES } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';
import { buildPage } from '../variants/buildPage.ts';
import type { Rig } from './Session.ts';

/** How much V8 has optimised depends on timing. That code would make the heap differ from page to page, and pass for a leak. */
export const NO_OPTIMISING = '--js-flags=--no-turbofan --no-maglev';

/** Starts the browsers, and the servers of the pages. */
export async function openRig(): Promise<Rig & { close(): Promise<void> }> {
  const [browser, unoptimised] = [await launch(), await launch(NO_OPTIMISING)];
  const [site, pages] = [await serve(DIST), await serve(PAGES)];
  return {
    browser,
    unoptimised,
    build: buildPage,
    servers: { site: site.url, bench: pages.url },
    async close() {
      await Promise.all([browser.close(), unoptimised.close()]);
      site.close();
      pages.close();
    },
  };
}

/** Playwright would end the process on a signal, before the report was written. It still kills the browser at exit. */
function launch(...args: string[]): Promise<Browser> {
  return chromium.launch({
    executablePath: findBrowser(),
    args: [...BROWSER_ARGS, ...args],
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}
