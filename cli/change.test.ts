import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readExercise } from '../changes/tools/exercise.ts';
import { git } from '../changes/tools/git.ts';
import { ROOT } from '../shared/node/paths.ts';
import { change } from './change.ts';

const inProject = test.skipIf(readExercise());

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'triptych é '));
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => (log.mockRestore(), rmSync(folder, { recursive: true })));
  return { folder, printed: () => log.mock.calls.join() };
}

inProject('a wrong id gets the list, and a folder that is in use or in the project is refused', () => {
  const { folder, printed } = setUp();
  change([]);
  expect(printed()).toMatch(/find +Find in a conversation[^]*drop-favourites/);
  writeFileSync(join(folder, 'mine.txt'), 'Mine');
  expect(() => change(['fnid'])).toThrow('The changes are find, draft-preview');
  expect(() => change(['find', '--app', 'query'])).toThrow('--app must be one of');
  expect(() => change(['find', '--into', folder])).toThrow('not an empty folder');
  expect(() => change(['find', '--into', join(ROOT, 'inside/deep')])).toThrow('inside the project');
  expect([readdirSync(folder), existsSync(join(ROOT, 'inside'))]).toEqual([['mine.txt'], false]);
});

inProject('a copy is a repository whose diff is the solution, and shows its figures beside ours', () => {
  const { folder, printed } = setUp();
  change(['keep-conversations', '--app', 'model-view', '--solution', '--into', folder]);
  expect(printed()).toMatch(/# Keep recent[^]*npm run test:e2e -- change.spec --project model-view\n/);
  expect(git(folder, ['diff', '--name-only'])).toMatch(/^(model-view\/\S+\n)+$/);
  expect(git(folder, ['diff', '--name-only'])).toContain('useKept.ts');

  appendFileSync(join(folder, 'model-view/main.tsx'), 'void 1;\n');
  const { stdout } = spawnSync('npm run --silent change', { cwd: folder, shell: true, encoding: 'utf8' });
  expect(stdout).toMatch(/Your model-view +Our model-view +Our redux/);
  const [, yours, ours] = /Lines touched +(\d+) +(\d+)/.exec(stdout);
  expect(yours - ours).toBe(1);
});
