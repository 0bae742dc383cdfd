import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readExercise } from '../../changes/tools/exercise.ts';
import { ROOT } from '../../shared/node/paths.ts';
import { readPublished } from '../published.ts';
import { linesOf } from '../questions/changes/figures.ts';
import { toHtmlPage } from '../report/html.ts';
import { buildWhatFits } from './buildWhatFits.ts';
import { ALL_ROWS, UNBATCHED } from './replacements.ts';

test('an app that cannot be built is named with the cause, and the rest are built together', async () => {
  const built = [];
  const reasons = await buildWhatFits(['a', 'b', 'c'], async (apps) => {
    if (apps.includes('b')) throw new Error('Build failed with 1 error:\n\n[plugin x]\nError: No b.\n  at x');
    built.push(apps);
  });
  expect([reasons, built.at(-1)]).toEqual([{ b: 'No b.' }, ['a', 'c']]);
});

test('an app that lacks the cost of one change has no total, and the report names the gap', () => {
  const published = readPublished();
  const costs = published.costs.filter(({ change, entry }) => change !== 'find' || entry !== 'redux');
  const results = { ...published, date: '2027-01-01', costs, leftOut: ['the cost of find'] };
  expect(linesOf(results, 'redux')).toBeUndefined();
  expect(linesOf(results, 'redux', 'rename')).toBe(linesOf(published, 'redux', 'rename'));
  expect(linesOf(results, 'model-view')).toBe(linesOf(published, 'model-view'));
  const html = toHtmlPage(results);
  expect(html).toContain('Left out: the cost of find');
  expect(html).not.toMatch(/NaN|∞/);
});

test.skipIf(readExercise()).for([...UNBATCHED, ALL_ROWS])(
  'a variant finds its line in $file',
  ({ file, from }) => {
    expect(readFileSync(join(ROOT, file), 'utf8')).toMatch(from);
  },
);
