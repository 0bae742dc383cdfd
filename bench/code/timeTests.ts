import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';
import type { Results } from '../results.ts';

const FILES = [
  ['screen', 'views/ChatListView.test.tsx'],
  ['app', 'app.test.tsx'],
] as const;

/** Each test file by itself, from starting the runner to its end, since making a DOM is most of the cost. */
export function timeTests(apps: readonly string[]): Results['testTimes'] {
  return apps.flatMap((entry) =>
    FILES.flatMap(([kind, name]) => {
      const file = `${folderOf(entry)}/${name}`;
      if (!existsSync(join(ROOT, file))) return [];
      const start = performance.now();
      const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', file], {
        cwd: ROOT,
        env: { ...process.env, NODE_ENV: 'test' },
      });
      if (status !== 0) throw new Error(`${file} fails, so it cannot be timed.`);
      return { entry, kind, ms: Math.round(performance.now() - start) };
    }),
  );
}
