// How much code does each app take? `readSource.ts` counts it while building, so only the tests are run here.

import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { folderOf } from '../../../shared/lab/apps.ts';
import { isCheckout, ROOT } from '../../../shared/node/paths.ts';
import type { Job } from '../../harness/Job.ts';
import { LeftOut } from '../../harness/LeftOut.ts';
import type { SourceFacts } from '../../harness/SourceFacts.ts';
import type { Options } from '../../options.ts';

const TESTS = [
  ['screen', 'ChatListView.test.tsx'],
  ['app', 'app.test.tsx'],
] as const;

export function jobsFor(options: Options, source: SourceFacts): Job[] {
  // These figures are of the source without any change.
  if (options.change) return [];
  const code = source.code.filter(({ entry }) => options.entries.some(({ id }) => id === entry));
  const counting: Job = {
    doing: 'counting lines',
    pages: [],
    seconds: 0,
    atOnce: Infinity,
    isHeadline: true,
    run: async () => ({ code }),
  };
  const timed = isCheckout && options.changes.length > 0 && !options.brief ? code : [];
  return [counting, ...timed.flatMap(({ entry }) => testJobs(entry))];
}

/** Each test file by itself, from starting the runner to its end, since making a DOM is most of the cost. */
function testJobs(entry: string): Job[] {
  const files = readdirSync(join(ROOT, folderOf(entry)), { recursive: true, encoding: 'utf8' });
  return TESTS.flatMap(([kind, name]) =>
    files
      .filter((path) => basename(path) === name)
      .map((path) => ({ kind, file: join(folderOf(entry), path) })),
  ).map(({ kind, file }) => ({
    doing: 'timing the tests',
    pages: [],
    seconds: 2,
    atOnce: 1,
    async run() {
      const start = performance.now();
      await promisify(execFile)(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', file], {
        cwd: ROOT,
        env: { ...process.env, NODE_ENV: 'test' },
      }).catch((cause: unknown) => {
        throw new LeftOut(`the time of ${file}, because that test fails.`, { cause });
      });
      return { testTimes: [{ entry, kind, ms: Math.round(performance.now() - start) }] };
    },
  }));
}
