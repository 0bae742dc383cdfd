// Where each engine is on a machine, and what to do when it is not there.

import { posix, win32 } from 'node:path';
import type { Machine } from './machine.ts';

export const ENGINES = ['firefox', 'webkit'] as const;
export type Engine = (typeof ENGINES)[number];

export type Found =
  | { readonly kind: 'firefox'; readonly browser: string }
  | { readonly kind: 'webkit'; readonly driver: string; readonly xvfb: string }
  | { readonly kind: 'missing'; readonly advice: string };

const DEBIAN_PACKAGES: Record<Engine, string[]> = {
  firefox: ['firefox-esr'],
  webkit: ['webkit2gtk-driver', 'xvfb'],
};

export function findEngine(engine: Engine, machine: Machine): Found {
  return engine === 'firefox' ? findFirefox(machine) : findWebKit(machine);
}

/** As `findEngine`, except that in CI a missing engine is an error: nobody there would notice a skip. */
export function requireInCi(engine: Engine, machine: Machine): Found {
  const found = findEngine(engine, machine);
  if (found.kind === 'missing' && machine.env.CI === 'true') throw new Error(found.advice);
  return found;
}

/** Installs the missing engines, if run as root on Debian, and says how to get any that are still missing. */
export function installEngines(machine: Machine): void {
  const missing = ENGINES.filter((engine) => findEngine(engine, machine).kind === 'missing');
  if (missing.length > 0 && machine.isDebianRoot) {
    const packages = [...missing.flatMap((engine) => DEBIAN_PACKAGES[engine]), 'fonts-liberation'];
    machine.say(`Installing Debian's ${packages.join(', ')}…`);
    machine.run('apt-get', 'update', '-qq');
    machine.run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', ...packages);
  }
  for (const engine of missing) {
    const found = findEngine(engine, machine);
    if (found.kind === 'missing') machine.say(found.advice);
  }
}

function findFirefox(machine: Machine): Found {
  const chosen = machine.env.FIREFOX_PATH;
  if (chosen && !machine.exists(chosen))
    throw new Error(`FIREFOX_PATH is "${chosen}", but there is no such file.`);
  const browser = chosen || firefoxCandidates(machine).find(machine.exists);
  if (browser) return { kind: 'firefox', browser };
  return { kind: 'missing', advice: 'Firefox is not tested: install it, or set FIREFOX_PATH to it.' };
}

function firefoxCandidates(machine: Machine): string[] {
  const { HOME, PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86, LOCALAPPDATA } = machine.env;
  switch (machine.platform) {
    case 'win32':
      return [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
        folder ? [win32.join(folder, 'Mozilla Firefox', 'firefox.exe')] : [],
      );
    case 'darwin':
      return ['/', HOME].flatMap((folder) =>
        folder ? [posix.join(folder, 'Applications/Firefox.app/Contents/MacOS/firefox')] : [],
      );
    default:
      return ['firefox-esr', 'firefox'].flatMap((name) => onPath(name, machine));
  }
}

function findWebKit(machine: Machine): Found {
  if (machine.platform !== 'linux')
    return { kind: 'missing', advice: 'WebKit is not tested: it needs Linux, such as a Debian container.' };
  const [driver, xvfb] = ['WebKitWebDriver', 'Xvfb'].map((name) =>
    onPath(name, machine).find(machine.exists),
  );
  if (driver && xvfb) return { kind: 'webkit', driver, xvfb };
  const command = `apt-get install ${DEBIAN_PACKAGES.webkit.join(' ')}`;
  return { kind: 'missing', advice: `WebKit is not tested: install WebKitWebDriver and Xvfb (${command}).` };
}

function onPath(name: string, { env }: Machine): string[] {
  return (env.PATH ?? '').split(':').flatMap((folder) => (folder ? [posix.join(folder, name)] : []));
}
