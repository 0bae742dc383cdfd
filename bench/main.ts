import { writeFileSync } from 'node:fs';
import { chromium, type Browser } from 'playwright-core';
import { BROWSER_ARGS, findBrowser } from '../shared/node/browser.ts';
import { DIST, PAGES } from '../shared/node/paths.ts';
import { serve } from '../shared/node/serve.ts';
import { describeMachine } from './machine.ts';
import { measure } from './measure/measure.ts';
import { HELP, readOptions, type Options } from './options.ts';
import { prepare } from './prepare.ts';
import { toCsv } from './report/csv.ts';
import { toText } from './report/text.ts';
import { RESULTS_VERSION, type Results } from './results.ts';

/** For finding leaks. V8 goes on optimising for some 400 rounds, and the code that it makes would pass for one. */
const NO_OPTIMISING = '--js-flags=--no-turbofan --no-maglev';

export async function bench(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options === 'help') return console.log(HELP);
  const results = await run(options);

  const { json, csv, html } = options.files;
  if (json) writeFileSync(json, `${JSON.stringify(results).replace(/\{"entry"/g, '\n$&')}\n`);
  if (csv) writeFileSync(csv, toCsv(results));
  writeFileSync(html, (await import('./report/html.ts')).toHtmlPage(results));
  console.log(toText(results));
  console.log(`Written: ${[html, json, csv].filter(Boolean).join(', ')}`);
}

function launch(...args: string[]): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: [...BROWSER_ARGS, ...args] });
}

// On Ctrl-C, Playwright closes the browser and ends the process, and the servers are in the process.
async function run(options: Options): Promise<Results> {
  const startedAt = new Date();
  const { commit, code, layers } = await prepare();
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
    return {
      version: RESULTS_VERSION,
      date: startedAt.toISOString(),
      commit,
      machine: describeMachine(),
      browser: `Chromium ${browser.version()}`,
      runs: options.quick ? 0 : options.runs,
      cpuThrottle: options.cpuThrottle,
      seconds: elapsed(),
      workloads: options.workloads.map(({ id, label }) => ({ id, label })),
      scenarios: options.scenarios.map(({ id, title, unit }) => ({ id, title, unit })),
      ...measured,
      code: code.filter(({ entry }) => measured.entries.some(({ id }) => id === entry)),
    };
  } finally {
    await Promise.all([browser.close(), unoptimised.close()]);
    site.close();
    pages.close();
  }
}
