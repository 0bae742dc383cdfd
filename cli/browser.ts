// The one place that finds a browser, for the tests and for the benchmark.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

// Chrome builds parts of its own window as web pages, even headless, and those compete with ours for the CPU.
const OWN_PAGES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI';
// The flag replaces Playwright's own list, so what matters from that list is repeated here.
const EXTRAS =
  'AimEnabled,HttpsUpgrades,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,Translate';

export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-gpu',
  `--disable-features=${OWN_PAGES},${EXTRAS},RenderDocument,SpareRendererForSitePerProcess`,
];

/** The path of a Chromium or Chrome, which is installed first if there is none. */
export function findBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  const found = chosen || candidates().find(existsSync) || install();
  if (found) return found;
  throw new Error('Could not install a browser. Install Chromium or Chrome, or set CHROME_PATH to one.');
}

function candidates(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  return [
    ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'].flatMap((name) =>
      PATH.split(delimiter).map((folder) => join(folder, name)),
    ),
    ...['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
      folder ? ['Chromium', 'Google/Chrome'].map((name) => join(folder, name, 'Application/chrome.exe')) : [],
    ),
    chromium.executablePath(),
  ];
}

function install(): string | undefined {
  const run = (command: string, ...args: string[]): unknown =>
    spawnSync(command, args, {
      stdio: ['ignore', 2, 2],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  const debian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

  if (debian && process.getuid?.() === 0) {
    console.error("No browser found. Installing Debian's chromium…");
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation');
  } else {
    console.error("No browser found. Installing Playwright's Chromium…");
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, join(playwright, 'cli.js'), 'install', 'chromium');
  }
  return candidates().find(existsSync);
}
