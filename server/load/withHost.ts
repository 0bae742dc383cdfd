import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../shared/node/paths.ts';

export interface Host {
  readonly inviteLink: string;
  usage(): Promise<NodeJS.ResourceUsage>;
}

/** Runs `work` against a new server on 127.0.0.1, with a database on disk, and then removes both. */
export async function withHost<T>(messages: number, work: (host: Host) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'triptych-'));
  const args = [join(ROOT, 'server/load/host.ts'), join(folder, 'chat.db'), `${messages}`];
  const child = fork(join(ROOT, 'node_modules/jiti/lib/jiti-cli.mjs'), args, { execArgv: [] });
  const exit = once(child, 'exit');
  const answer = async <Answer>(): Promise<Answer> =>
    (
      await Promise.race([
        once(child, 'message'),
        exit.then(() => Promise.reject(new Error('The server ended.'))),
      ])
    )[0];
  try {
    const inviteLink = await answer<string>();
    return await work({
      inviteLink,
      usage() {
        child.send('usage');
        return answer();
      },
    });
  } finally {
    child.kill();
    await exit;
    rmSync(folder, { recursive: true, force: true });
  }
}
