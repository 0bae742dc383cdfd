// npm runs this before it packs, and when it installs from git. An installed package builds nothing.

import { execSync } from 'node:child_process';
import { prepareEverything } from '../bench/prepare.ts';
import { ROOT } from '../shared/node/paths.ts';

await prepareEverything();
execSync('npm run --silent build:kits', { cwd: ROOT, stdio: 'inherit' });
