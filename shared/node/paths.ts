import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');
/** What is built for measuring, and is no part of the site. */
export const BUILD = join(ROOT, '.build');
export const PROBE = join(BUILD, 'probe.js');
export const PAGES = join(BUILD, 'pages');

/** npm leaves the lockfile out of a package. An installed package comes built, and is never written to. */
export const isCheckout: boolean = existsSync(join(ROOT, 'package-lock.json'));
