import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** What finding and installing an engine depends on, so that a test can describe any computer. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly isDebianRoot: boolean;
  readonly exists: (path: string) => boolean;
  readonly run: (command: string, ...args: string[]) => void;
  readonly say: (line: string) => void;
}

export const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  isDebianRoot:
    process.getuid?.() === 0 &&
    existsSync('/etc/os-release') &&
    /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8')),
  exists: existsSync,
  run: (command, ...args) =>
    void spawnSync(command, args, {
      stdio: ['ignore', 2, 2],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    }),
  say: (line) => console.error(line),
};
