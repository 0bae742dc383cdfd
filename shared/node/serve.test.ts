import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { serve } from './serve.ts';

vi.mock('node:fs/promises', { spy: true });

const DIGITS = '0123456789';
let root, site, server;

function write(path, content) {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), content);
}

const open = () => connect(Number(new URL(server.url).port), '127.0.0.1');

/** Over a bare socket, since an HTTP client would tidy the request or refuse to send it. */
async function ask(line, ...headers) {
  const socket = open().setTimeout(3000, () => socket.destroy());
  socket.write([`${line} HTTP/1.1`, 'Host: 127.0.0.1', 'Connection: close', ...headers, '', ''].join('\r\n'));
  const [head, body] = (await socket.toArray()).join('').split('\r\n\r\n');
  const [first, ...fields] = head.split('\r\n');
  const pairs = fields.map((field) => field.split(': ')).map(([name, value]) => [name.toLowerCase(), value]);
  return { status: Number(first.split(' ')[1]), body, ...Object.fromEntries(pairs) };
}

beforeEach(async () => {
  root = mkdtempSync(join(tmpdir(), 'triptych-'));
  site = join(root, 'dist');
  for (const path of ['index.html', 'app/index.html', 'app/é 1/index.html', 'page.html']) write(path, path);
  for (const path of ['a.js', '.hidden', '../outside.txt']) write(path, DIGITS);
  write('empty.css', '');
  server = await serve(site);
});

afterEach(() => {
  server.close();
  rmSync(root, { recursive: true });
});

test.each([
  ['GET /', { status: 200, body: 'index.html', 'content-type': 'text/html;charset=utf-8' }],
  ['GET /page', { status: 200, body: 'page.html' }],
  ['GET /a.js?%', { status: 200, body: DIGITS, 'content-type': 'text/javascript' }],
  ['GET /empty.css', { status: 200, body: '', 'content-type': 'text/css', 'cache-control': 'no-cache' }],
  ['GET /app/%C3%A9%201/', { status: 200, body: 'app/é 1/index.html' }],
  ['GET /app?chats=5', { status: 302, location: './app/?chats=5' }],
  ['GET /app/%C3%A9%201', { status: 302, location: './%C3%A9%201/' }],
  ['GET http://127.0.0.1/a.js', { status: 200, body: DIGITS }],
  ['HEAD /a.js', { status: 200, body: '', 'content-length': '10' }],
  ['POST /a.js', { status: 405, allow: 'GET, HEAD' }],
  ['TRACE /', { status: 405 }],
  ['OPTIONS *', { status: 405 }],
  ['CONNECT 127.0.0.1:1', { status: 405 }],
  ['GET *', { status: 400 }],
  ['GET http://[', { status: 400 }],
  ['GET /a\0.js', { status: 400 }],
  ['BREW /', { status: 400 }],
  ['not HTTP at all', { status: 400 }],
])('%j is answered', async (line, answer) => {
  expect(await ask(line)).toMatchObject(answer);
});

test('a path that is odd, hidden or outside the folder is not found, and leads to no other host', async () => {
  const odd = ['/%', '/%E0%A4', '/%00', '/a.js%00', '/a.js/x', `/${'x'.repeat(5000)}`, '/app%0d%0aX:1'];
  const outside = ['/../', '/%2e%2e/', '/..%2f', '/..%5c', '/app%2f..%2f..%2f'].map(
    (up) => `${up}outside.txt`,
  );
  const hosts = ['//', '//app', '/\\app', '/.//app', '/%2fapp', '/app/..//app'];
  for (const path of [...odd, ...outside, ...hosts, '/.hidden', '/%2ehidden'])
    expect((await ask(`GET ${path}`)).status, path).toBe(404);
});

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=0-0', 206, '0', 'bytes 0-0/10'],
  ['bytes=8-', 206, '89', 'bytes 8-9/10'],
  [`bytes=8-${'9'.repeat(400)}`, 206, '89', 'bytes 8-9/10'],
  ['bytes=-3', 206, '789', 'bytes 7-9/10'],
  ['bytes=-30', 206, DIGITS, 'bytes 0-9/10'],
  ...['bytes=10-', 'bytes=10-5', 'bytes=5-2', 'bytes=-0'].map((range) => [range, 416, '', 'bytes */10']),
  ...['bytes=0-1,4-5', 'bytes=-', 'bytes=a-b', 'bytes=1--2', 'lines=1-2'].map((range) => [
    range,
    200,
    DIGITS,
  ]),
])('Range %#', async (range, status, body, part) => {
  const answer = await ask('GET /a.js', `Range: ${range}`);
  expect([answer.status, answer.body, answer['content-range']]).toEqual([status, body, part]);
});

test('an empty file has no range to give', async () => {
  for (const range of ['0-', '-1'])
    expect((await ask('GET /empty.css', `Range: bytes=${range}`)).status).toBe(416);
});

test('it outlives a rebuild, and then serves the new build', async () => {
  const { etag } = await ask('GET /a.js');
  expect((await ask('GET /a.js', `If-None-Match: ${etag}`)).status).toBe(304);

  rmSync(site, { recursive: true });
  for (const path of ['/', '/a.js']) expect((await ask(`GET ${path}`)).status).toBe(404);

  write('a.js', 'abcdefghij');
  write('b.js', 'renamed');
  expect((await ask('GET /b.js')).body).toBe('renamed');
  expect((await ask('GET /a.js', `If-None-Match: ${etag}`)).body).toBe('abcdefghij');
  expect((await ask('GET /a.js', `If-Range: ${etag}`, 'Range: bytes=5-')).body).toBe('abcdefghij');
});

test.each([
  ['ENOENT', 404],
  ['EIO', 500],
])('a file that is found, and then fails with %s, is a %i', async (code, status) => {
  vi.mocked(readFile).mockRejectedValueOnce(Object.assign(new Error(code), { code }));
  expect((await ask('GET /a.js')).status).toBe(status);
  expect((await ask('GET /a.js')).status).toBe(200);
});

test('an offer to upgrade is declined, unless it is of a WebSocket to the API', async () => {
  server.close();
  server = await serve(site, 0, '127.0.0.1', {
    request: async (request, response) => response.end(`Got ${(await request.toArray()).join('')}`),
    upgrade: (_request, socket) => socket.end('HTTP/1.1 101 Switching Protocols\r\n\r\n'),
  });
  const offer = (line, protocol, ...rest) =>
    ask(line, 'Connection: Upgrade', `Upgrade: ${protocol}`, ...rest);
  for (const protocol of ['h2c', 'websocket'])
    expect(await offer('GET /', protocol)).toMatchObject({ status: 200, body: 'index.html' });
  expect((await offer('POST /api/send', 'h2c', 'Content-Length: 4', '', 'Text')).body).toBe('Got Text');
  expect((await offer('GET /api/events', 'WebSocket')).status).toBe(101);
});

test('it outlives clients that hang up', async () => {
  write('big.js', Buffer.alloc(8e6));
  for (const line of ['GET /big.js', 'CONNECT 127.0.0.1:1'])
    for (const moment of ['connect', 'data']) {
      const socket = open();
      socket.write(`${line} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`);
      await Promise.race([once(socket, moment), once(socket, 'close')]);
      socket.resetAndDestroy();
    }
  expect((await ask('GET /a.js')).status).toBe(200);
});
