// Vite empties its output folder before it writes, and a server that is running on it would answer 404 meanwhile.
// So the new files are written aside and moved in whole, the pages after what they load. The old ones go last.

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, normalize, resolve } from 'node:path';
import type { Plugin } from 'vite';

export function replaceInPlacePlugin(): Plugin {
  let [output, aside, publicDir] = ['', '', ''];
  return {
    name: 'replace-in-place',
    // Another folder, given with --outDir, may hold files that are not ours to delete.
    apply: ({ build }, { command }) => command === 'build' && build?.outDir === undefined,
    config: () => ({ build: { emptyOutDir: false } }),
    configResolved(config) {
      output = resolve(config.root, config.build.outDir);
      aside = join(output, `.next-${process.pid}`);
      publicDir = config.publicDir;
    },
    outputOptions: (options) => ({ ...options, dir: aside }),
    writeBundle(_options, bundle) {
      const isPage = (file: string): number => Number(file.endsWith('.html'));
      const files = Object.keys(bundle).map(normalize);
      for (const file of files.toSorted((one, other) => isPage(one) - isPage(other))) {
        mkdirSync(dirname(join(output, file)), { recursive: true });
        renameSync(join(aside, file), join(output, file));
      }
      rmSync(aside, { recursive: true });

      const isCurrent = (file: string): boolean =>
        files.includes(file) || (publicDir !== '' && existsSync(join(publicDir, file)));
      for (const file of readdirSync(output, { recursive: true, encoding: 'utf8' }))
        if (!file.startsWith('.') && !isCurrent(file) && statSync(join(output, file)).isFile())
          rmSync(join(output, file));
    },
  };
}
