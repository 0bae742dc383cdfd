import { expect, test } from 'vitest';
import { call } from '../shared/service/remote/client.ts';
import { checkOrigin } from './origin.ts';
import { eventually, joinBy, openPage, testServer } from './testing/fixtures.ts';

const SITE = 'https://chat.example:4810';
const INSIDE = '127.0.0.1:4173';
const NEIGHBOURS = [
  'https://chat.example',
  'http://chat.example',
  'https://chat.example:4811',
  'https://other.example:4810',
  'null',
];

test.each([
  { host: 'chat.example:4810' },
  { host: 'chat.example:4810', 'x-forwarded-host': 'chat.example' },
  { host: 'chat.example', 'x-forwarded-port': '4810' },
  { host: 'chat.example', 'x-forwarded-host': 'chat.example:4810' },
  { host: INSIDE, 'x-forwarded-host': 'chat.example:4810, inner.example' },
  { host: INSIDE, 'x-forwarded-host': 'chat.example', 'x-forwarded-port': '4810' },
  { host: INSIDE, forwarded: 'for=192.0.2.1;host="chat.example:4810";proto=https, host=inner.example' },
])('a proxy that passes %j lets our pages in, and no others', (headers) => {
  expect(() => checkOrigin({ ...headers, origin: SITE })).not.toThrow();
  for (const origin of NEIGHBOURS)
    expect(() => checkOrigin({ ...headers, origin }), origin).toThrow('foreign origin');
});

test.each(['chat.example', 'chat.example:443'])('on the usual port, the host may be %s', (host) => {
  const headers = { host, 'x-forwarded-proto': 'https' };
  expect(() => checkOrigin({ ...headers, origin: 'https://chat.example' })).not.toThrow();
  for (const origin of [SITE, 'http://chat.example'])
    expect(() => checkOrigin({ ...headers, origin }), origin).toThrow('foreign origin');
});

test.each(['chat.example', INSIDE])('a proxy that passes only %s is told which setting to change', (host) => {
  expect(() => checkOrigin({ host, origin: SITE })).toThrow('proxy_set_header Host $host:$server_port');
  expect(() => checkOrigin({ host, origin: 'https://chat.example', 'sec-fetch-site': 'same-site' })).toThrow(
    'foreign origin',
  );
});

test.each([
  [413, '<html>', 'A proxy in front of the server refused the request: 413.'],
  [401, '', 'A proxy in front of the server refused the request: 401.'],
  [403, 'null', 'A proxy in front of the server refused the request: 403.'],
  [404, '{}', 'A proxy answered in place of the server: 404.'],
  [200, '<html>Log in', 'A proxy answered in place of the server: 200.'],
  [502, '<html>', 'The server cannot be reached.'],
])('a proxy’s own %i is named for what it is', async (status, body, message) => {
  const wire = { site: 'http://127.0.0.1/', fetch: async () => new Response(body, { status }) };
  await expect(call(wire, 'session', {})).rejects.toThrow(message);
});

test('a socket that is not passed on is named, and a chat made meanwhile is shown once it is', async () => {
  const wire = await joinBy((await testServer()).inviteLink, 'Ann');
  let isPassed = false;
  const page = await openPage({
    ...wire,
    openSocket: (url) => wire.openSocket(isPassed ? url : new URL('/nothing', url)),
  });
  await eventually(() => expect(page.problem).toContain('its WebSocket does not connect'));
  await expect(page.service.createChat('Plans')).rejects.toThrow(/was made.*WebSocket/);

  isPassed = true;
  await eventually(() => expect(page.problem).toBeUndefined());
  const made = await page.service.createChat('Plans');
  expect((await page.service.loadChats()).filter(({ title }) => title === 'Plans')).toEqual([made]);
});
