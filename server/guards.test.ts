import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { call, randomId } from '../shared/service/remote/client.ts';
import { endpoints } from '../shared/service/remote/endpoints.ts';
import { IDENTITY_HEADER, spellIdentity } from '../shared/service/remote/protocol.ts';
import { dump, eventually, historyOf, joinBy, openPage, testServer, withLimits } from './testing/fixtures.ts';

/** For each route, a request that works. A route without one here fails the first test. */
const goodBodies = (server) => ({
  join: { secret: new URL(server.inviteLink).hash.slice(1), name: 'Newcomer' },
  signOut: {},
  session: {},
  snapshot: {},
  messages: { chatId: 'dad' },
  activity: { chatId: 'dad', midnights: [0, 1] },
  send: { id: randomId(), chatId: 'dad', content: 'Hi' },
  createChat: { key: 1, title: 'New' },
  mark: { chatId: 'dad', favourite: true },
  receive: { chatId: 'dad', sender: 'Dad', content: 'Hi' },
  load: { chats: [], messages: [] },
  people: {},
  remove: { name: 'Gus' },
  linkFor: { name: 'Gus' },
  newInvite: {},
});

/** Written out, so that a route cannot be opened wider without a test that says so. */
const [FOR_ANYONE, FOR_OWNERS] = [['join'], ['receive', 'load', 'people', 'remove', 'linkFor', 'newInvite']];

async function setUp() {
  const server = await testServer();
  const [owner, guest] = [await joinBy(server.ownerLink, 'Olive'), await joinBy(server.inviteLink, 'Gus')];
  async function post(name, { body = JSON.stringify(goodBodies(server)[name]), ...headers } = {}) {
    const request = { method: 'POST', body, duplex: 'half', headers: { cookie: owner.cookie, ...headers } };
    const response = await fetch(`${server.url}api/${name}`, request);
    return `${response.status} ${(await response.json()).error ?? ''}`;
  }
  async function socket(headers = {}) {
    const { seq, stamp } = (await call(guest, 'snapshot', {})).cursor;
    const url = `${server.url}api/events?seq=${seq}&stamp=${stamp}`;
    return new WebSocket(url, { headers: { cookie: guest.cookie, ...headers } });
  }
  /** The cookies of an owner who has signed out, and of someone who was removed. */
  async function endedCookies() {
    const [left, removed] = [await joinBy(server.ownerLink, 'Olive'), await joinBy(server.inviteLink, 'Rex')];
    const cookies = [left.cookie, removed.cookie];
    await call(left, 'signOut', {});
    await call(owner, 'remove', { name: 'Rex' });
    return cookies;
  }
  return { server, owner, guest, post, socket, ended: await endedCookies() };
}

describe.each(Object.keys(endpoints))('/api/%s', (name) => {
  test('refuses by name whatever it should, stores nothing, and then works', async () => {
    withLimits({ datasetBytes: 2_000_000 });
    const { server, owner, guest, post, ended } = await setUp();
    const { serverId } = await call(owner, 'snapshot', {});
    const before = await dump(server);
    const huge = JSON.stringify({ ...goodBodies(server)[name], padding: 'x'.repeat(2_000_000) });

    if (!FOR_ANYONE.includes(name)) {
      for (const cookie of ['', `${guest.cookie}x`, '%;=;;', ...ended])
        expect(await post(name, { cookie })).toMatch(/^401 You have not joined/);
      for (const identity of [
        { serverId, name: 'Gus' },
        { serverId: 'another', name: 'Olive' },
      ])
        expect(await post(name, { [IDENTITY_HEADER]: spellIdentity(identity) })).toMatch(/^409 .* as Olive/);
    }
    for (const origin of ['http://elsewhere.example', 'http://127.0.0.1:1', 'null'])
      expect(await post(name, { origin })).toMatch(/^403 .*foreign origin/);
    if (FOR_OWNERS.includes(name))
      expect(await post(name, { cookie: guest.cookie })).toMatch(/^403 Only .* owner/);
    for (const body of ['', '{', 'null', '[]', '"text"', Buffer.from('{"a":"\xff"}', 'latin1')])
      expect(await post(name, { body })).toMatch(/^400 The body/);
    for (const field of Object.keys(goodBodies(server)[name])) {
      const body = JSON.stringify({ ...goodBodies(server)[name], [field]: { wrong: true } });
      expect(await post(name, { body })).toMatch(`400 ${field}: `);
    }
    // With its length given, and without.
    for (const body of [huge, new Blob([huge]).stream()])
      expect(await post(name, { body })).toMatch(/^413 .* at most \d MB/);

    expect(await dump(server)).toEqual(before);
    expect(await post(name, { origin: new URL(server.url).origin })).toBe('200 ');
  });
});

test('the socket and unknown routes have the same guards', async () => {
  const { server, post, socket, ended } = await setUp();
  for (const [headers, status] of [
    ...['', ...ended].map((cookie) => [{ cookie }, 401]),
    [{ origin: 'http://elsewhere.example' }, 403],
  ]) {
    const [error] = await once(await socket(headers), 'error');
    expect(error.message).toContain(status);
  }
  expect((await fetch(`${server.url}api/snapshot`)).status).toBe(401);
  for (const name of ['nothing', 'constructor']) expect(await post(name, { body: '{}' })).toMatch(/^404/);
});

test('the limits of the apps hold here, and the sender is the session’s', async () => {
  const { server, guest, post } = await setUp();
  const message = { id: randomId(), chatId: 'dad', content: 'Mine' };
  await call(guest, 'send', { ...message, sender: 'Olive', sentAt: 1 });
  expect((await historyOf(guest, 'dad')).at(-1)).toMatchObject({ sender: 'Gus', content: 'Mine' });

  const before = await dump(server);
  const chats = [{ id: 'a', title: 'A', kind: 'group' }];
  for (const [name, body, answer] of [
    ['send', message, /^409 Another message/],
    ['send', { ...message, id: 5 }, /^400 id/],
    ['send', { ...message, id: randomId(), content: 'x'.repeat(10_001) }, /^400 .*10,000 characters/],
    ['send', { ...message, id: randomId(), content: ' ' }, /^400 .*blank/],
    ['send', { ...message, id: randomId(), chatId: 'dad\0' }, /^404 No chat/],
    ['createChat', { key: 1, title: 'x'.repeat(101) }, /^400 .*100 characters/],
    ['load', { chats: [...chats, ...chats], messages: [] }, /^400 Two chats/],
    ['load', { chats, messages: [{ chatId: 'b', sender: 'A', content: 'x', sentAt: 1 }] }, /^400 No chat/],
  ])
    expect(await post(name, { body: JSON.stringify(body) })).toMatch(answer);
  expect(await dump(server)).toEqual(before);
});

test('huge text in any field gets a short refusal, and never reaches the slow calls whole', async () => {
  const { server, post } = await setUp();
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  const normalize = vi.spyOn(String.prototype, 'normalize');
  onTestFinished(() => vi.restoreAllMocks());
  const before = await dump(server);
  const chat = { id: 'a', title: 'A', kind: 'group' };
  const message = { chatId: 'a', sender: 'A', content: 'Hi', sentAt: 1 };

  for (const huge of ['x'.repeat(900_000), `a${'\u0301\u0316'.repeat(50_000)}`]) {
    const spoiled = (row) =>
      Object.keys(row)
        .filter((field) => typeof row[field] === 'string')
        .map((field) => ({ ...row, [field]: huge }));
    const { messages: _read, activity: _counted, ...writes } = goodBodies(server);
    for (const [name, body] of [
      ...Object.entries(writes).flatMap(([route, good]) => spoiled(good).map((bad) => [route, bad])),
      ...spoiled(chat).map((bad) => ['load', { chats: [bad], messages: [] }]),
      ...spoiled(message).map((bad) => ['load', { chats: [chat], messages: [bad] }]),
    ])
      expect(await post(name, { body: JSON.stringify(body) }), name).toMatch(/^40[034] .{1,300}$/);
  }
  const sizes = [...segment.mock.calls.flat(), ...normalize.mock.contexts].map(({ length }) => length);
  expect(Math.max(...sizes)).toBeLessThan(1000);
  expect(await dump(server)).toEqual(before);

  const families = { id: randomId(), chatId: 'dad', content: '👨‍👩‍👧‍👦'.repeat(10_000) };
  expect(await post('send', { body: JSON.stringify(families) })).toBe('200 ');
});

test('too many requests or sockets are refused by name, for that person alone', async () => {
  const { owner, guest } = await setUp();
  withLimits({ sockets: 2 });
  const pages = [await openPage(guest), await openPage(guest), await openPage(guest), await openPage(owner)];
  const problems = () => pages.map(({ problem }) => problem);
  await eventually(() =>
    expect(problems()).toEqual([
      undefined,
      undefined,
      expect.stringContaining('at most 2 sockets'),
      undefined,
    ]),
  );
  pages[0].close();
  await eventually(() => expect(pages[2].problem).toBeUndefined());

  withLimits({ requests: 30, windowMs: 60_000 });
  const flood = Promise.all(Array.from({ length: 31 }, () => call(guest, 'session', {})));
  await expect(flood).rejects.toThrow('at most 30 requests in 60 seconds');
  expect(await call(owner, 'session', {})).toEqual({ name: 'Olive' });
});

test('a socket that sends is closed', async () => {
  const socket = await (await setUp()).socket();
  await once(socket, 'message');
  socket.send('Hello');
  expect((await once(socket, 'close')).join()).toBe('1008,This socket only sends.');
});
