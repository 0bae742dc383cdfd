import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  symlinkSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readExercise } from '../changes/tools/exercise.ts';
import { git } from '../changes/tools/git.ts';
import { ROOT } from '../shared/node/paths.ts';
import { change } from './change.ts';

vi.setConfig({ testTimeout: 120_000 });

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
  expect(() => change(['find', '--app', 'jotai'])).toThrow('--app must be one of');
  expect(() => change(['find', '--into', folder])).toThrow('not an empty folder');
  expect(() => change(['find', '--into', join(ROOT, 'inside/deep')])).toThrow('inside the project');
  expect([readdirSync(folder), existsSync(join(ROOT, 'inside'))]).toEqual([['mine.txt'], false]);
});

// This test takes twenty seconds, most of it in copying the project.
test.skipIf(readExercise() || import.meta.env.MODE !== 'long')(
  'a copy is a repository whose diff is the solution, and shows its figures beside ours',
  () => {
    const { folder, printed } = setUp();
    change(['keep-conversations', '--app', 'model-view', '--solution', '--into', folder]);
    expect(printed()).toMatch(/# Keep recent[^]*npm run test:e2e -- change.spec --project model-view\n/);
    expect(git(folder, ['diff', '--name-only'])).toMatch(/^(model-view\/\S+\n)+$/);
    expect(git(folder, ['diff', '--name-only'])).toContain('keepingConversations.ts');

    appendFileSync(join(folder, 'model-view/main.tsx'), 'void 1;\n');
    writeFileSync(join(folder, 'model-view/mine.ts'), 'void 2;\n');
    const run = (command, env) =>
      spawnSync(command, { cwd: folder, shell: true, encoding: 'utf8', env }).stdout;
    expect(run(/^ +(git .*?) {2}/m.exec(printed())[1])).toContain('void 2;');

    // No setting of the user's may change a figure.
    const config = join(folder, '.git/home');
    mkdirSync(join(config, 'git'), { recursive: true });
    writeFileSync(join(config, 'git/attributes'), '*.ts -diff\n');
    writeFileSync(join(config, 'git/ignore'), 'mine.ts\n');
    for (const setting of ['color.ui always', 'diff.noprefix true']) run(`git config ${setting}`);
    const stdout = run('npm run --silent change', { ...process.env, XDG_CONFIG_HOME: config });
    expect(stdout).toMatch(/Your model-view +Our model-view +Our redux/);
    const [, yours, ours] = /Lines touched +(\d+) +(\d+)/.exec(stdout);
    expect(yours - ours).toBe(2);
  },
);

// Only root can give a folder to someone else.
test.skipIf(readExercise() || process.getuid?.() !== 0)(
  "another owner's folder is left empty if git does not trust it, and works once it does",
  () => {
    const { folder } = setUp();
    const [into, config] = [join(folder, 'theirs'), join(folder, 'gitconfig')];
    mkdirSync(into);
    chownSync(into, 12_345, 12_345);
    vi.stubEnv('GIT_CONFIG_GLOBAL', config);
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    onTestFinished(() => vi.unstubAllEnvs());
    expect(() => change(['find', '--into', into])).toThrow('dubious ownership');
    expect(readdirSync(into)).toEqual([]);
    writeFileSync(config, `[safe]\ndirectory = "${into}"\n`);
    change(['find', '--into', into]);
    expect(git(into, ['tag'])).toBe('base\nstart\n');
  },
);

test('in an installed package, it says that it needs a checkout', () => {
  const { folder } = setUp();
  for (const path of ['cli', 'shared', 'package.json'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const { stderr } = spawnSync('npm run --silent change', { cwd: folder, shell: true, encoding: 'utf8' });
  expect(stderr).toContain('needs a checkout');
});
