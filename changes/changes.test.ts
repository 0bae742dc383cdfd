import { expect, test } from 'vitest';
import { Codebase } from '../rules/query/Codebase.ts';
import { folderOf } from '../shared/lab/apps.ts';
import { changeNamed, changes } from './list.ts';
import { readExercise } from './tools/exercise.ts';
import { costOf } from './tools/figures.ts';
import { applied, parseFiles, PARTS, readPatch } from './tools/patches.ts';

test.skipIf(readExercise()).each(changes.map(({ id }) => id))(
  'every patch of %s applies, and keeps to its own folder',
  (id) => {
    expect(applied(id).size).toBeGreaterThan(3);
    const partOf = ({ path }) =>
      PARTS.slice(1).find((app) => path.startsWith(`${folderOf(app)}/`)) ?? 'shared';
    for (const part of PARTS) expect(readPatch(id, part).filter((file) => partOf(file) !== part)).toEqual([]);
  },
);

test('the figures of a patch whose figures are known', () => {
  const file = (path, head, ...lines) => [`--- a/${path}`, `+++ b/${path}`, head, ...lines, ''].join('\n');
  const patch = [
    file(
      'app/SettingsView.tsx',
      '@@ -1,4 +1,6 @@',
      '-f(a);',
      '+f(',
      '+  a, b);',
      '+// Why',
      '+',
      ' same;',
      '-gone;',
      ' same;',
    ),
    file('app/app.test.tsx', '@@ -1 +1 @@', '-old;', '+fresh;'),
  ].join('');
  const codebase = new Codebase({ 'app/SettingsView.tsx': 'one;\ntwo;' });
  expect(costOf(changeNamed('find'), 'app', parseFiles(patch), codebase)).toMatchObject({
    files: 1,
    added: 2,
    removed: 2,
    rewritten: 1,
    tokens: 2,
    strayScreens: ['settings'],
    largestView: { name: 'SettingsView', lines: 2 },
  });
});
