import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

const NO_FILE = process.platform === 'win32' ? 'NUL' : devNull;
const SETTINGS = [
  'user.name=Triptych',
  'user.email=triptych@example.com',
  // Git reads these two from the user's home even when it reads no config file.
  `core.attributesFile=${NO_FILE}`,
  `core.excludesFile=${NO_FILE}`,
  'diff.suppressBlankEmpty=false',
];
/** The user may have set up the copy's own repository to show diffs in another way. */
const PLAIN_DIFF = [
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--no-renames',
  '--text',
  '--unified=3',
  '--diff-algorithm=myers',
  '--src-prefix=a/',
  '--dst-prefix=b/',
];

/** The one setting of the user's that is kept: which folders of other owners they trust. */
function safeDirectories(): string[] {
  const { stdout } = spawnSync('git', ['config', '--null', '--get-all', 'safe.directory'], {
    cwd: tmpdir(),
    encoding: 'utf8',
  });
  return (stdout?.split('\0').slice(0, -1) ?? []).map((folder) => `safe.directory=${folder}`);
}

/** Without the user's own settings, hooks and repository, which could change what a diff looks like. */
export function git(folder: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): string {
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')),
  );
  const settings = [...SETTINGS, ...safeDirectories()].flatMap((setting) => ['-c', setting]);
  try {
    return execFileSync('git', [...settings, ...args], {
      cwd: folder,
      env: {
        ...inherited,
        GIT_CONFIG_GLOBAL: NO_FILE,
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_ATTR_NOSYSTEM: '1',
        ...env,
      },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  } catch (cause) {
    const said = String(Reflect.get(Object(cause), 'stderr') ?? '').trim();
    throw new Error(said ? `git ${args[0]}: ${said}` : 'This needs git, which did not run.', { cause });
  }
}

/** From `commit` to the files as they are now, new ones too. It leaves the repository's own index alone. */
export function diffSince(folder: string, commit: string, paths: readonly string[]): string {
  const scratch = mkdtempSync(join(tmpdir(), 'triptych-'));
  try {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    git(folder, ['add', '--all'], env);
    return git(folder, ['diff', '--cached', ...PLAIN_DIFF, '--full-index', commit, '--', ...paths], env);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
