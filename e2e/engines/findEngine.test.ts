import { expect, test } from 'vitest';
import { ENGINES, findEngine, installEngines, requireInCi } from './findEngine.ts';
import type { Machine } from './machine.ts';

const [FIREFOX, DRIVER, XVFB] = ['/usr/bin/firefox-esr', '/usr/bin/WebKitWebDriver', '/usr/bin/Xvfb'];
const FILE_OF = { 'firefox-esr': FIREFOX, 'webkit2gtk-driver': DRIVER, xvfb: XVFB };

/** A Linux machine with these files, whose apt works. */
function machineWith(paths: string[], changes: Partial<Machine> = {}) {
  const files = new Set(paths);
  const [ran, said]: string[][] = [[], []];
  return {
    platform: 'linux',
    isDebianRoot: false,
    exists: (path) => files.has(path),
    run(...words) {
      ran.push(words.join(' '));
      for (const word of words) if (word in FILE_OF) files.add(FILE_OF[word]);
    },
    say: (line) => said.push(line),
    ...changes,
    env: { PATH: '/bin:/usr/bin', ...changes.env },
    ran,
    said,
  };
}

test.each([
  ['linux', {}, FIREFOX],
  ['linux', {}, '/bin/firefox'],
  ['darwin', {}, '/Applications/Firefox.app/Contents/MacOS/firefox'],
  ['darwin', { HOME: '/Users/ada' }, '/Users/ada/Applications/Firefox.app/Contents/MacOS/firefox'],
  ['win32', { PROGRAMFILES: 'C:\\Programs' }, 'C:\\Programs\\Mozilla Firefox\\firefox.exe'],
  ['win32', { LOCALAPPDATA: 'C:\\Local' }, 'C:\\Local\\Mozilla Firefox\\firefox.exe'],
])('Firefox is found on %s, with %j, at %s', (platform, env, browser) => {
  expect(findEngine('firefox', machineWith([browser], { platform, env }))).toEqual({
    kind: 'firefox',
    browser,
  });
});

test('FIREFOX_PATH wins, and is refused if it names no file', () => {
  const env = { FIREFOX_PATH: '/opt/nightly' };
  expect(findEngine('firefox', machineWith([FIREFOX, '/opt/nightly'], { env })).browser).toBe('/opt/nightly');
  expect(() => findEngine('firefox', machineWith([FIREFOX], { env }))).toThrow(
    'FIREFOX_PATH is "/opt/nightly"',
  );
});

test('WebKit needs its driver, a display and Linux', () => {
  expect(findEngine('webkit', machineWith([DRIVER, XVFB]))).toEqual({
    kind: 'webkit',
    driver: DRIVER,
    xvfb: XVFB,
  });
  expect(findEngine('webkit', machineWith([DRIVER])).advice).toContain(
    'apt-get install webkit2gtk-driver xvfb',
  );
  expect(findEngine('webkit', machineWith([], { platform: 'darwin' })).advice).toContain('needs Linux');
});

test.each([
  [[], 'firefox-esr webkit2gtk-driver xvfb'],
  [[FIREFOX, DRIVER], 'webkit2gtk-driver xvfb'],
  [[DRIVER, XVFB], 'firefox-esr'],
])('root on Debian with %j installs %s, once', (files, packages) => {
  const machine = machineWith(files, { isDebianRoot: true });
  installEngines(machine);
  installEngines(machine);
  expect(machine.ran).toEqual([
    'apt-get update -qq',
    `apt-get install -qq --yes --no-install-recommends ${packages} fonts-liberation`,
  ]);
  expect(machine.said).toEqual([expect.stringMatching(/^Installing/)]);
  expect(ENGINES.map((engine) => findEngine(engine, machine).kind)).toEqual(ENGINES);
});

test('anyone else installs nothing, and gets a line for each missing engine', () => {
  const machine = machineWith([]);
  installEngines(machine);
  expect(machine.ran).toEqual([]);
  expect(machine.said).toEqual([expect.stringContaining('FIREFOX_PATH'), expect.stringContaining('Xvfb')]);
});

test('when apt fails, the engine is reported as missing', () => {
  const machine = machineWith([FIREFOX], { isDebianRoot: true, run: () => {} });
  installEngines(machine);
  expect(machine.said.at(-1)).toMatch(/^WebKit is not tested/);
});

test.each(ENGINES)('a missing %s is an error only in CI', (engine) => {
  const env = { CI: 'true' };
  expect(requireInCi(engine, machineWith([])).kind).toBe('missing');
  expect(requireInCi(engine, machineWith([], { env: { CI: 'false' } })).kind).toBe('missing');
  expect(() => requireInCi(engine, machineWith([], { env }))).toThrow('is not tested');
  expect(requireInCi(engine, machineWith([FIREFOX, DRIVER, XVFB], { env })).kind).toBe(engine);
});
