import { expect, test } from 'vitest';
import { readExercise } from '../changes/tools/exercise.ts';
import { Codebase } from '../rules/query/Codebase.ts';
import { readCounted } from './published.ts';
import { hashOfApps } from './questions/code/readSource.ts';
import { recount } from './recount.ts';

const STALE = 'The figures are stale. Run `npm run docs`';
/** The headline shows whole kB, and versions of zlib compress a little differently. */
const TOLERANCE_BYTES = 500;

test.skipIf(readExercise())(
  'the figures that need no browser are those of the source',
  { timeout: 120_000 },
  async () => {
    const { scriptGzipBytes: storedSizes, ...stored } = readCounted();
    const { scriptGzipBytes: sizes, ...counts } = await recount();
    expect(stored, STALE).toEqual(counts);
    for (const [app, bytes] of Object.entries(sizes))
      expect(Math.abs(bytes - storedSizes[app]), `${STALE} (${app})`).toBeLessThan(TOLERANCE_BYTES);
  },
);

test('the apps have changed when their code or the shared code has, and not for a comment or a test', () => {
  const files = { 'redux/main.tsx': 'one();\n', 'shared/model/chat.ts': 'two();\n' };
  const changes = (edit) =>
    hashOfApps(new Codebase({ ...files, ...edit })) !== hashOfApps(new Codebase(files));
  expect(changes({ 'redux/main.tsx': 'eno();\n' })).toBe(true);
  expect(changes({ 'shared/model/chat.ts': 'owt();\n' })).toBe(true);
  expect(changes({ 'redux/main.tsx': '// Why\r\none();\r\n' })).toBe(false);
  expect(changes({ 'redux/app.test.tsx': 'three();', 'shared/node/build.ts': 'four();' })).toBe(false);
});
