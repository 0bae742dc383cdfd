import { chromium, type Browser } from 'playwright-core';
import { BROWSER_ARGS, findBrowser } from '../shared/node/browser.ts';
import { DIST, isCheckout, PAGES } from '../shared/node/paths.ts';
import { serve } from '../shared/node/serve.ts';
import { timeTests } from './code/timeTests.ts';
import { describeMachine } from './machine.ts';
import { measure } from './measure/measure.ts';
import type { Options } from './options.ts';
import { prepare } from './prepare.ts';
import { RESULTS_VERSION, type Results } from './results.ts';

/** For finding leaks. V8 goes on optimising for some 400 rounds, and the code that it makes would pass for one. */
const NO_OPTIMISING = '--js-flags=--no-turbofan --no-maglev';

function launch(...args: string[]): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: [...BROWSER_ARGS, ...args] });
}

// On Ctrl-C, Playwright closes the browser and ends the process, and the servers are in the process.
export async function run(options: Options): Promise<Results> {
  const startedAt = new Date();
  const { commit, code, costs, layers } = await prepare(options.change ? [options.change] : options.changes);
  const [browser, unoptimised] = [await launch(), await launch(NO_OPTIMISING)];
  const [site, pages] = [await serve(DIST), await serve(PAGES)];
  const elapsed = (): number => Math.round((Date.now() - startedAt.getTime()) / 1000);

  function progress(pass: string, done: number, total: number): void {
    const line = `${pass}: ${done} of ${total} (${elapsed()} s)`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (done === total || total < 12 || done % 5 === 1) console.error(line);
  }

  try {
    const measured = await measure(
      { browser, servers: { site: site.url, bench: pages.url } },
      unoptimised,
      options,
      layers,
      progress,
    );
    const isMeasured = ({ entry }: { entry: string }): boolean =>
      measured.entries.some(({ id }) => id === entry);
    const testTimes =
      isCheckout && options.changes.length > 0 && !options.brief
        ? timeTests(code.map(({ entry }) => entry))
        : [];
    return {
      version: RESULTS_VERSION,
      date: startedAt.toISOString(),
      commit,
      machine: describeMachine(),
      browser: `Chromium ${browser.version()}`,
      change: options.change,
      runs: options.quick ? 0 : options.runs,
      cpuThrottle: options.cpuThrottle,
      seconds: elapsed(),
      workloads: options.workloads.map(({ id, label }) => ({ id, label })),
      scenarios: options.scenarios.map(({ id, title, unit }) => ({ id, title, unit })),
      ...measured,
      // These are read from the source without the change.
      code: options.change ? [] : code.filter(isMeasured),
      costs: costs.filter((cost) => isMeasured(cost) && (options.change ?? cost.change) === cost.change),
      testTimes,
      retired: [],
    };
  } finally {
    await Promise.all([browser.close(), unoptimised.close()]);
    site.close();
    pages.close();
  }
}
