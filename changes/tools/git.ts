import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

const AUTHOR = ['-c', 'user.name=Triptych', '-c', 'user.email=triptych@example.com'];

/** Without the user's own settings, hooks and repository, which could change what a diff looks like. */
export function git(folder: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): string {
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')),
  );
  try {
    return execFileSync('git', [...AUTHOR, ...args], {
      cwd: folder,
      env: {
        ...inherited,
        GIT_CONFIG_GLOBAL: process.platform === 'win32' ? 'NUL' : devNull,
        GIT_CONFIG_NOSYSTEM: '1',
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
    return git(folder, ['diff', '--cached', '--no-renames', '--full-index', commit, '--', ...paths], env);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
