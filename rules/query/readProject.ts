import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';

const SCRIPT_OR_MANIFEST = /\.[cm]?[jt]sx?$|(^|\/)package\.json$/;
const OUTPUT = ['dist', 'coverage', 'test-results'];

/** Every script and `package.json` under `root`, by its path from there. */
export function readProject(root: string, ignored?: RegExp): Record<string, string> {
  const skipped = ignored ? (_folder: string, name: string) => name.search(ignored) >= 0 : notSourceIn(root);
  const files: Record<string, string> = {};
  const entered = [root];
  const visit = (folder: string): void => {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      const full = join(root, path);
      if (skipped(folder, entry.name) || !existsSync(full)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (statSync(full).isDirectory()) follow(path, realpathSync(full));
      else if (SCRIPT_OR_MANIFEST.test(path)) files[path] = readFileSync(full, 'utf8');
    }
  };
  // A link to a folder that is read anyway would give its files twice, or never end.
  const follow = (link: string, real: string): void => {
    if (entered.some((other) => contains(other, real) || contains(real, other))) return;
    entered.push(real);
    visit(`${link}/`);
  };
  visit('');
  return files;
}

function contains(folder: string, path: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}

/** Tools write at the top of a package, so a `coverage` folder that lies deeper is somebody's source. */
function notSourceIn(root: string): (folder: string, name: string) => boolean {
  const byGit = ignoredByGit(root);
  return (folder, name) =>
    name.startsWith('.') ||
    name === 'node_modules' ||
    byGit.has(folder + name) ||
    (OUTPUT.includes(name) && (folder === '' || existsSync(join(root, folder, 'package.json'))));
}

function ignoredByGit(root: string): Set<string> {
  const git = (...args: string[]) => spawnSync('git', args, { cwd: root, encoding: 'utf8' });
  const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  let listed = git(...list);
  if (listed.status !== 0) {
    // A new project has a `.gitignore` before it has a repository, and git reads one only with a repository.
    const empty = mkdtempSync(join(tmpdir(), 'triptych-'));
    git(`--git-dir=${empty}`, 'init', '--bare');
    listed = git(`--git-dir=${empty}`, '--work-tree=.', ...list);
    rmSync(empty, { recursive: true });
  }
  return new Set(listed.status === 0 ? listed.stdout.split(/\/?\0/) : []);
}
