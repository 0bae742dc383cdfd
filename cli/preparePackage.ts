// npm runs this before it packs, and when it installs from git. An installed package builds nothing.

import { execSync } from 'node:child_process';
import { prepare } from '../bench/prepare.ts';
import { changes } from '../changes/list.ts';
import { ROOT } from '../shared/node/paths.ts';

await prepare(changes.map(({ id }) => id));
execSync('npm run --silent build:kits', { cwd: ROOT, stdio: 'inherit' });
