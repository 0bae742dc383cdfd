import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { BROWSER_ARGS, findBrowser } from './browser.ts';

let folder;
function script(name, body, mode = 0o755) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode });
  return join(folder, name);
}

describe.skipIf(process.platform === 'win32')('with shell scripts for browsers', () => {
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'triptych-'));
    vi.stubEnv('PATH', folder).stubEnv('CHROME_PATH', '');
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });

  test.each([
    ['asks for a snap', 'echo "requires the chromium snap to be installed" >&2; exit 1'],
    ['only gives advice', 'echo "Please install the chromium snap"'],
    ['waits for an answer', 'read answer'],
    ['may not be run', 'echo Chromium 140.0.1.2', 0o644],
  ])('one that %s is passed over', (_name, body, mode) => {
    script('chromium-browser', body, mode);
    const chrome = script('google-chrome', 'echo Google Chrome 140.0.1.2');
    script('google-chrome-stable', 'echo Google Chrome 140.0.1.2');
    expect(findBrowser()).toBe(chrome);
  });

  test('CHROME_PATH comes first, and is refused by name if it does not run', () => {
    script('chromium', 'echo Chromium 140.0.1.2');
    vi.stubEnv('CHROME_PATH', script('mine', 'exit 0'));
    expect(findBrowser()).toBe(join(folder, 'mine'));
    vi.stubEnv('CHROME_PATH', script('stub', 'exit 1'));
    expect(findBrowser).toThrow(/CHROME_PATH is ".*stub", but it does not run/);
  });

  test('every feature that the installed Playwright disables stays disabled', async () => {
    const executablePath = script('recorder', 'printf "%s\\n" "$@" > "$0.args"');
    // Chromium obeys the last of these flags alone.
    async function disabledWith(args) {
      await expect(chromium.launch({ executablePath, args })).rejects.toThrow();
      const flags = readFileSync(`${executablePath}.args`, 'utf8').split('\n');
      return flags.findLast((flag) => flag.startsWith('--disable-features=')).split(/[=,]/);
    }
    const [theirs, ours] = [await disabledWith([]), await disabledWith(BROWSER_ARGS)];
    const lost = theirs.filter((feature) => !ours.includes(feature));
    expect(lost, 'Add these to PLAYWRIGHT_FEATURES in shared/node/browser.ts').toEqual([]);
    expect(ours).toContain('WebUIOmniboxPopup');
  });
});
