// npm runs this before it packs, and when it installs from git. An installed package builds nothing.

import { prepare } from '../bench/prepare.ts';

await prepare();
