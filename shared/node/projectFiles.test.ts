import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from './paths.ts';
import { builtFiles, CODE_FOLDERS, projectFiles } from './projectFiles.ts';

const READERS_OWN = [
  ...['', 'mine/', 'bench/', 'docs/', 'redux/views/', 'changes/find/'].flatMap((folder) =>
    ['test.log', 'notes.md', 'run.json', 'report.html', 'run.csv', 'todo.yml'].map((name) => folder + name),
  ),
  'scratch.ts',
  'mine/script.ts',
  'mine/index.html',
  'bench/convert.js',
];

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'triptych-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

const each = (paths, text) => Object.fromEntries(paths.map((path) => [path, text]));

test("a reader's own files are not the project's, unless an app imports them", () => {
  const root = folderWith({
    ...each(READERS_OWN, ''),
    ...each(['redux/words.json', 'lib/mine.ts', 'docs/try.md', 'e2e/a.spec.ts', 'server/a.test.ts'], ''),
    'redux/main.tsx': "import words from './words.json'; import '../lib/mine';",
    'README.md': '[Try](docs/try.md#top)',
  });
  const built = ['lib/mine.ts', 'redux/main.tsx', 'redux/words.json'];
  expect(builtFiles(root)).toEqual(built);
  expect(projectFiles(root).toSorted()).toEqual(
    [...built, 'README.md', 'docs/try.md', 'e2e/a.spec.ts', 'server/a.test.ts'].toSorted(),
  );
});

test.for([
  ['oxfmt', '--list-different'],
  ['oxlint', '--debug=files'],
])("%s checks every folder of code, and none of a reader's own files", ([tool, flag]) => {
  const ours = CODE_FOLDERS.map((folder) => `${folder}/deep/bad.ts`);
  const root = folderWith(each([...ours, ...READERS_OWN], 'debugger   ;;'));
  for (const file of [`.${tool}rc.json`, '.gitignore']) cpSync(join(ROOT, file), join(root, file));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules', tool, 'bin', tool), flag],
    {
      cwd: root,
      encoding: 'utf8',
    },
  );
  const said = (stdout + stderr).replaceAll('\\', '/');
  expect([...ours, ...READERS_OWN].filter((path) => said.includes(path))).toEqual(ours);
});
