import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../shared/node/paths.ts';
import { call, randomId } from '../../shared/service/remote/client.ts';
import { historyOf, joinBy, nodeWire, scratchFile, serverProcess, testServer } from '../testing/fixtures.ts';
import { backUp } from './backUp.ts';
import { openDatabase } from './open.ts';

const JITI = join(ROOT, 'node_modules/jiti/lib/jiti-cli.mjs');
const say = (wire, content) => call(wire, 'send', { id: randomId(), chatId: 'dad', content });
const beside = (file) => readdirSync(dirname(file));
const bytesBeside = (file) =>
  beside(file).map((name) => [name, readFileSync(join(dirname(file), name), 'hex')]);

/** What `wire`'s person finds has been said to Dad, on a server that is started on `file`. */
async function saidIn(file, wire) {
  const { url } = await testServer(file);
  const history = await historyOf(Object.assign(nodeWire(url), { cookie: wire.cookie }), 'dad');
  return history.slice(3).map(({ content }) => content);
}

test('a backup made while people write holds all that was confirmed, and a second server is still refused', async () => {
  const [file, copy] = [scratchFile('a #1?.db'), scratchFile("Monday's.db")];
  const wire = await joinBy((await serverProcess(file)).inviteLink, 'Ann');
  await say(wire, 'Before');
  const command = promisify(execFile)(process.execPath, [
    JITI,
    join(ROOT, 'cli/main.ts'),
    'backup',
    file,
    '--to',
    copy,
  ]);
  const said = ['Before'];
  while (command.child.exitCode === null && said.length < 300)
    await say(wire, said[said.push(`#${said.length}`) - 1]);
  await command;

  expect(beside(copy)).toEqual(["Monday's.db"]);
  if (process.platform !== 'win32') expect(statSync(copy).mode & 0o777).toBe(0o600);
  const kept = await saidIn(copy, wire);
  expect(kept).toEqual(said.slice(0, Math.max(1, kept.length)));
  await expect(openDatabase(file)).rejects.toThrow('in use by another server');
});

test('a backup that cannot be made says why, and leaves every file as it was', async () => {
  const file = scratchFile();
  await (await testServer(file)).close();
  const [diary, damaged, copy] = ['diary', 'damaged', 'copy'].map((name) => join(dirname(file), name));
  writeFileSync(diary, 'My diary');
  writeFileSync(damaged, readFileSync(file).fill(0xff, 8192, 40_000));
  const before = bytesBeside(file);
  for (const [from, to, cause] of [
    [`${file}x`, copy, 'no such database'],
    [diary, copy, 'not a Triptych database'],
    [damaged, copy, 'it is damaged'],
    [file, diary, 'exists already'],
    [file, file, 'exists already'],
    [file, join(copy, 'copy'), 'folder does not exist'],
  ])
    expect(() => backUp(from, to)).toThrow(cause);
  expect(bytesBeside(file)).toEqual(before);
});

test('the -wal of a crash is applied to its own file, and to no other', async () => {
  const [file, stopped, earlierRun, backup, crashed] = Array.from({ length: 5 }, () => scratchFile());
  let server = await serverProcess(file);
  const wire = await joinBy(server.inviteLink, 'Ann');
  copyFileSync(file, earlierRun);
  await server.stop();
  copyFileSync(file, stopped);
  server = await serverProcess(file, server.port);
  backUp(file, backup);
  const last = 'long '.repeat(2000).trim();
  await say(wire, last);
  await server.kill();
  copyFileSync(file, crashed);

  for (const replace of [
    ...[stopped, earlierRun, backup].map((copy) => () => copyFileSync(copy, file)),
    () => writeFileSync(file, ''),
    () => rmSync(file),
  ]) {
    replace();
    const before = bytesBeside(file);
    await expect(openDatabase(file)).rejects.toThrow('chat.db-wal holds the last changes to another');
    expect(bytesBeside(file)).toEqual(before);
  }

  copyFileSync(crashed, file);
  const afterCrash = scratchFile();
  backUp(file, afterCrash);
  expect(await saidIn(afterCrash, wire)).toEqual([last]);
});

describe.skipIf(process.platform === 'win32')('a server that is asked to stop', () => {
  async function start(file, shell = '') {
    const child = fork(JITI, [join(ROOT, 'server/testing/child.ts'), file, '0'], {
      execPath: 'bash',
      execArgv: ['-c', `${shell}\nexec "$0" "$@"`, process.execPath],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const ended = Promise.all([once(child, 'exit'), child.stderr.toArray()]);
    const [{ inviteLink }] = await once(child, 'message');
    async function stop(signal) {
      const again = setInterval(() => child.kill(signal), 1);
      const [[code], complaints] = await ended;
      clearInterval(again);
      return { code, complaint: complaints.join('') };
    }
    return { wire: await joinBy(inviteLink, 'Ann'), stop };
  }

  test.each(['SIGHUP', 'SIGINT', 'SIGTERM', 'SIGQUIT'])(
    'by %s, many times, leaves one whole file',
    async (signal) => {
      const file = scratchFile();
      const { wire, stop } = await start(file);
      await say(wire, 'Last words');
      expect(await stop(signal)).toEqual({ code: 0, complaint: '' });
      expect(beside(file)).toEqual(['chat.db']);
      expect(await saidIn(file, wire)).toEqual(['Last words']);
    },
  );

  test('on a full disk says so, fails, and loses nothing', async () => {
    const file = scratchFile();
    await (await testServer(file)).close();
    // The file is padded, so that the -wal has room under a limit that the file has reached.
    const padded = await testServer(file);
    await call(await joinBy(padded.inviteLink, 'Ben'), 'send', {
      id: randomId(),
      chatId: 'kofi',
      content: 'e'.padEnd(400, '\u0301').repeat(500),
    });
    await padded.close();
    const { wire, stop } = await start(file, `ulimit -f ${statSync(file).size / 1024}`);
    const last = 'long '.repeat(2000).trim();
    await say(wire, last);
    expect(await stop('SIGTERM')).toEqual({
      code: 1,
      complaint: expect.stringMatching(/out of space.*chat\.db-wal/),
    });
    expect(await saidIn(file, wire)).toEqual([last]);
  });
});
