import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';
import { apps, folderOf } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';

const BINARY = join(ROOT, 'cli/triptych.js');
// Playwright sets FORCE_COLOR, and Node would warn on stderr if NO_COLOR is set too.
const env = { ...process.env, FORCE_COLOR: undefined };
const run = (...args) =>
  spawnSync(process.execPath, [BINARY, ...args], { env, encoding: 'utf8', timeout: 20_000 });

test('it serves the site on this machine alone, and nothing outside the site', async () => {
  const server = spawn(process.execPath, [BINARY, '--port', '0']);
  try {
    const { hostname, port } = new URL(/http:\S+/.exec(await once(server.stdout, 'data'))[0]);
    expect(hostname).toBe('127.0.0.1');
    // Not `fetch`, which would tidy the paths.
    const statusOf = async (path) =>
      (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
    for (const path of ['/', ...apps.map(({ id }) => `/${folderOf(id)}/`)])
      expect(await statusOf(path), path).toBe(200);
    for (const path of [
      '/../package.json',
      '/%2e%2e/package.json',
      '/..%5cpackage.json',
      '/package.json',
      '/%',
    ])
      expect(await statusOf(path), path).toBe(404);

    expect(run('--port', port)).toMatchObject({
      status: 1,
      stderr: `triptych: Port ${port} is in use. Choose another with --port.\n`,
    });
  } finally {
    server.kill();
  }
});

test('the chat server and its packages load only with --server', { tag: '@long' }, async () => {
  test.skip(process.platform !== 'linux', 'It reads the names of Linux’s shared libraries');
  const spy = `process.on('SIGUSR2', () => console.log(process.report.getReport().sharedObjects.join()))`;
  for (const flags of [[], ['--server', '--db', test.info().outputPath('chat.db')]]) {
    const child = spawn(process.execPath, [
      '--import',
      `data:text/javascript,${spy}`,
      BINARY,
      '--port',
      '0',
      ...flags,
    ]);
    try {
      const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
      const printed = [(await lines.next()).value];
      child.kill('SIGUSR2');
      while (!printed.at(-1).includes('.so')) printed.push((await lines.next()).value);
      const has = [/^Owner +http/m, /^Invite +http/m, /libsql/].map((sign) => sign.test(printed.join('\n')));
      expect(has).toEqual(Array(3).fill(flags.length > 0));
    } finally {
      child.kill();
    }
  }
});

test('--version and --help', { tag: '@long' }, () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run('--help').stdout).toContain('--port N');
  expect(run('bench', '--help').stdout).toContain('--quick');
});

test('a wrong flag or value gets one line that names it', { tag: '@long' }, () => {
  for (const { args, named } of [
    { args: ['--prot', '1'], named: '--prot' },
    { args: ['--port', '99999'], named: '99999' },
    { args: ['--host', ''], named: '--host' },
    { args: ['serve'], named: 'serve' },
    { args: ['--db', 'a.db'], named: '--server' },
    { args: ['--server', '--db', join(ROOT, 'LICENSE')], named: 'LICENSE' },
  ]) {
    const { status, stderr } = run(...args);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(named)]]);
  }
});
