// The one place that finds a browser, for the tests and for the benchmark.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { chromium } from 'playwright-core';

// Chrome builds parts of its own window as web pages, even headless, and those compete with ours for the CPU.
const OWN_PAGES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI';
// Work that a test or a measurement has no use for.
const EXTRAS = 'Translate,RenderDocument,SpareRendererForSitePerProcess';
// Our flag replaces Playwright's, whose list keeps the browser from calling other hosts and is not exported.
// `browser.test.ts` fails if the installed Playwright disables a feature that is missing here.
const PLAYWRIGHT_FEATURES = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
].join(',');

const VERSION_TIMEOUT_MS = 10_000;
// On Windows, `--version` opens a window and prints nothing, so a browser is trusted if its file exists.
const isWindows = process.platform === 'win32';

export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-gpu',
  `--disable-features=${PLAYWRIGHT_FEATURES},${OWN_PAGES},${EXTRAS}`,
];

/** The path of a Chromium or Chrome, which is installed first if there is none. */
export function findBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  if (chosen && !isWindows && versionOf(chosen) === undefined)
    throw new Error(`CHROME_PATH is "${chosen}", but it does not run. Try it with --version to see why.`);
  const found = chosen || candidates().find(isBrowser) || install();
  if (found) return found;
  throw new Error('Could not install a browser. Install Chromium or Chrome, or set CHROME_PATH to one.');
}

/** A file with the right name may be no browser: Ubuntu's `chromium-browser` only says to install a snap. */
function isBrowser(path: string): boolean {
  return existsSync(path) && (isWindows || /\d+\.\d+\.\d+/.test(versionOf(path) ?? ''));
}

/** What the program prints for `--version`, unless it fails or hangs. */
function versionOf(path: string): string | undefined {
  const { status, stdout } = spawnSync(resolve(path), ['--version'], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: VERSION_TIMEOUT_MS,
    killSignal: 'SIGKILL',
  });
  return status === 0 ? stdout : undefined;
}

function candidates(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  return [
    // The shell is the same engine without a window, and runs the tests in a third less time.
    ...[
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
    ].flatMap((name) => PATH.split(delimiter).map((folder) => resolve(folder, name))),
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
    for (const name of ['chromium-headless-shell', 'chromium'])
      if (!candidates().some(isBrowser))
        run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', name, 'fonts-liberation');
  } else {
    console.error("No browser found. Installing Playwright's Chromium…");
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, join(playwright, 'cli.js'), 'install', 'chromium');
  }
  return candidates().find(isBrowser);
}
