import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { call } from '../../shared/service/remote/client.ts';
import { historyOf, joinBy, openPage, scratchFile, serverProcess, testServer } from '../testing/fixtures.ts';
import { openDatabase } from './open.ts';

/** Written by version 1: Olive and Gus have joined, and Gus has written to Dad and made him a favourite. */
const sample = () => gunzipSync(readFileSync(join(import.meta.dirname, '../testing/version-1.db.gz')));

test('a database of version 1 opens whole', async () => {
  const file = scratchFile();
  writeFileSync(file, sample());
  const server = await testServer(file);
  const { service, wire } = await openPage(await joinBy(server.ownerLink, 'Gus'));
  expect(await service.loadChats()).toHaveLength(6);
  expect(await service.loadChat('dad')).toMatchObject({ favourite: true, members: ['You', 'Olive', 'Dad'] });
  expect((await historyOf(wire, 'dad')).at(-1)).toMatchObject({ sender: 'Gus', content: 'Kept \0 whole' });
  expect(await historyOf(wire, 'running')).toHaveLength(160);
});

test.each([
  ['newer version', () => sample().fill(9, 63, 64)],
  ['damaged', () => sample().fill(0xff, 8192, 40_000)],
  ['damaged', () => sample().subarray(0, 30_000)],
  ['not a Triptych database', () => Buffer.from('My diary')],
  ['not a Triptych database', anotherProgramsFile],
])('a file is refused by name, and left untouched: %s', async (cause, make) => {
  const [file, bytes] = [scratchFile(), make()];
  writeFileSync(file, bytes);
  await expect(openDatabase(file)).rejects.toThrow(new RegExp(`chat\\.db: .*${cause}`));
  expect(readFileSync(file).equals(bytes)).toBe(true);
  expect(readdirSync(dirname(file))).toEqual(['chat.db']);
});

function anotherProgramsFile() {
  const file = scratchFile();
  new Sqlite(file).exec('create table messages (text)');
  return readFileSync(file);
}

test('a folder, or a file in no folder, is refused by name', async () => {
  const file = scratchFile();
  await expect(openDatabase(join(file, 'chat.db'))).rejects.toThrow('folder does not exist');
  mkdirSync(file);
  await expect(openDatabase(file)).rejects.toThrow('it is a folder');
});

test('a database in use is refused; after a stop it is one private file, and its links and sessions go on', async () => {
  const file = scratchFile();
  const first = await serverProcess(file);
  await expect(openDatabase(file)).rejects.toThrow('in use by another server');
  const wire = await joinBy(first.inviteLink, 'Gus');
  await first.stop();
  expect(readdirSync(dirname(file))).toEqual(['chat.db']);
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);

  const { ownerLink, inviteLink } = await serverProcess(file, first.port);
  expect([ownerLink, inviteLink]).toEqual([first.ownerLink, first.inviteLink]);
  expect(await call(wire, 'session', {})).toEqual({ name: 'Gus' });
});
