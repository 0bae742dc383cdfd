import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { call, randomId } from '../shared/service/remote/client.ts';
import released from './testing/fa718de.json' with { type: 'json' };
import { dump, joinBy, nodeWire, scratchFile, testServer, withLimits } from './testing/fixtures.ts';

const secretOf = (link) => new URL(link).hash.slice(1);
const whoIs = (wire) =>
  call(wire, 'snapshot', {}).then(
    ({ name, isOwner }) => (isOwner ? `${name}, an owner` : name),
    ({ message }) => (message.startsWith('You have not joined') ? 'nobody' : message),
  );

async function setUp() {
  const server = await testServer();
  const [olive, gus] = [await joinBy(server.ownerLink, 'Olive'), await joinBy(server.inviteLink, 'Gus')];
  const linkFor = async (name) => `${server.url}server/#${(await call(olive, 'linkFor', { name })).secret}`;
  const standings = async () =>
    (await call(olive, 'people', {})).people.map(({ name, standing }) => `${name}: ${standing}`);
  return { server, olive, gus, linkFor, standings };
}

/** A socket that has heard its first frame. */
async function listen(wire) {
  const { seq, stamp } = (await call(wire, 'snapshot', {})).cursor;
  const socket = wire.openSocket(`${wire.site}api/events?seq=${seq}&stamp=${stamp}`);
  await once(socket, 'message');
  return { closed: once(socket, 'close') };
}

test('someone who opens a link again goes on as themselves', async () => {
  const { server, olive, gus } = await setUp();
  const [before, secret] = [await dump(server), secretOf(server.inviteLink)];
  for (const name of ['Gus', ' gus '])
    expect(await call(gus, 'join', { secret, name })).toEqual({ name: 'Gus' });
  await call(olive, 'join', { secret, name: 'Olive' });
  expect([await whoIs(gus), await whoIs(olive)]).toEqual(['Gus', 'Olive, an owner']);
  await expect(call(gus, 'join', { secret, name: 'Olive' })).rejects.toThrow('in use');
  expect(await dump(server)).toEqual(before);

  await call(gus, 'join', { secret: secretOf(server.ownerLink), name: 'Gus' });
  expect(await whoIs(gus)).toBe('Gus, an owner');
});

test('joining whose reply was lost can be repeated, by that attempt alone, until they sign out', async () => {
  const { server, linkFor } = await setUp();
  for (const [link, name] of [
    [server.inviteLink, 'Lea'],
    [await linkFor('Gus'), 'Gus'],
  ]) {
    const input = { secret: secretOf(link), name, attempt: name.repeat(10) };
    const [lost, again, other] = [1, 2, 3].map(() => nodeWire(server.url));
    await call(lost, 'join', input);
    await call(again, 'join', input);
    expect([await whoIs(lost), await whoIs(again)]).toEqual(['nobody', name]);
    for (const change of [{ attempt: 'x'.repeat(30) }, { name: 'Olive' }])
      await expect(call(other, 'join', { ...input, ...change })).rejects.toThrow(/in use|has been used/);
    await call(again, 'signOut', {});
    await expect(call(other, 'join', input)).rejects.toThrow(/in use|has been used/);
  }
});

test('a link back in is for one name, works once, and makes no owner', async () => {
  const { server, gus, linkFor } = await setUp();
  const [replaced, link] = [await linkFor('Gus'), await linkFor('Gus')];
  expect(JSON.stringify(await dump(server))).not.toContain(secretOf(link));
  await expect(joinBy(replaced, 'Gus')).rejects.toThrow('used or replaced');
  for (const name of ['Olive', 'Newcomer']) await expect(joinBy(link, name)).rejects.toThrow('for Gus alone');
  expect([await whoIs(await joinBy(link, 'Gus')), await whoIs(gus)]).toEqual(['Gus', 'Gus']);
  await expect(joinBy(link, 'Gus')).rejects.toThrow('used or replaced');
  expect(await whoIs(await joinBy(await linkFor('Olive'), 'Olive'))).toBe('Olive');
  await expect(linkFor('Maya')).rejects.toThrow('Nobody has joined as "Maya"');
});

test.each([
  ['signs out', (wire) => call(wire, 'signOut', {})],
  [
    'joins as someone else',
    (wire, server) => call(wire, 'join', { secret: secretOf(server.inviteLink), name: 'Lea' }),
  ],
])('a browser that %s ends its session and its sockets, and no other device’s', async (_what, act) => {
  const { server, gus, linkFor } = await setUp();
  const [phone, copy] = [await joinBy(await linkFor('Gus'), 'Gus'), nodeWire(server.url)];
  copy.cookie = gus.cookie;
  const { closed } = await listen(gus);
  await act(gus, server);
  await closed;
  expect([await whoIs(copy), await whoIs(phone)]).toEqual(['nobody', 'Gus']);
});

test('the oldest session makes way, and its socket closes', async () => {
  const { gus, linkFor } = await setUp();
  withLimits({ sessions: 1 });
  const { closed } = await listen(gus);
  await joinBy(await linkFor('Gus'), 'Gus');
  await closed;
  expect(await whoIs(gus)).toBe('nobody');
});

test('removal ends every session, socket and link, frees a place, and keeps the name for its person', async () => {
  const { server, olive, gus, linkFor, standings } = await setUp();
  withLimits({ people: 2 });
  const [phone, unused] = [await joinBy(await linkFor('Gus'), 'Gus'), await linkFor('Gus')];
  const sockets = [await listen(gus), await listen(phone)];
  await call(olive, 'remove', { name: 'Gus' });
  await Promise.all(sockets.map(({ closed }) => closed));
  expect([await whoIs(gus), await whoIs(phone)]).toEqual(['nobody', 'nobody']);
  await expect(joinBy(unused, 'Gus')).rejects.toThrow('used or replaced');
  await expect(joinBy(server.inviteLink, 'Gus')).rejects.toThrow('in use');
  await expect(call(olive, 'remove', { name: 'Olive' })).rejects.toThrow('is an owner');

  await call(await joinBy(server.inviteLink, 'Ann'), 'signOut', {});
  expect(await standings()).toEqual(['Olive: owner', 'Gus: removed', 'Ann: signedOut']);
  const back = await linkFor('Gus');
  await expect(joinBy(back, 'Gus')).rejects.toThrow('at most 2 people');
  await call(olive, 'remove', { name: 'Ann' });
  await joinBy(back, 'Gus');
  expect(await standings()).toEqual(['Olive: owner', 'Gus: joined', 'Ann: removed']);
});

test('a message that is still on its way when its sender is removed is refused', async () => {
  const { server, olive, gus } = await setUp();
  const slow = request(`${server.url}api/send`, {
    method: 'POST',
    headers: { cookie: gus.cookie, expect: '100-continue' },
  });
  await once(slow, 'continue');
  await call(olive, 'remove', { name: 'Gus' });
  slow.end(JSON.stringify({ id: randomId(), chatId: 'dad', content: 'Late' }));
  expect((await once(slow, 'response'))[0].statusCode).toBe(401);
});

test('a new invite ends the old one, outlasts a restart, and leaves everyone in', async () => {
  const file = scratchFile();
  const first = await testServer(file);
  const [olive, gus] = [await joinBy(first.ownerLink, 'Olive'), await joinBy(first.inviteLink, 'Gus')];
  const { secret } = await call(olive, 'newInvite', {});
  await expect(joinBy(first.inviteLink, 'Lea')).rejects.toThrow('used or replaced');
  expect(await whoIs(gus)).toBe('Gus');
  await first.close();
  const { inviteLink } = await testServer(file);
  expect(secretOf(inviteLink)).toBe(secret);
  expect(await whoIs(await joinBy(inviteLink, 'Lea'))).toBe('Lea');
});

test('use renews the cookie, and signing out takes it away', async () => {
  const { server, gus } = await setUp();
  async function cookieFrom(name, input = {}) {
    const init = { method: 'POST', headers: { cookie: gus.cookie }, body: JSON.stringify(input) };
    return (await fetch(`${server.url}api/${name}`, init)).headers.get('set-cookie');
  }
  const renewed = `${gus.cookie}; Max-Age=${400 * 86_400}; Path=/; HttpOnly; SameSite=Strict`;
  expect(await cookieFrom('snapshot')).toBe(renewed);
  expect(await cookieFrom('send', { id: randomId(), chatId: 'dad', content: 'Hi' })).toBe(renewed);
  expect(await cookieFrom('signOut')).toMatch(/=; Max-Age=0; Path=\//);
});

test('the links and the sessions of commit fa718de keep working', async () => {
  const file = scratchFile();
  writeFileSync(file, gunzipSync(readFileSync(`${import.meta.dirname}/testing/fa718de.db.gz`)));
  const { url } = await testServer(file);
  const [olive, gus] = Object.values(released.cookies).map((cookie) =>
    Object.assign(nodeWire(url), { cookie }),
  );
  const lea = await joinBy(`${url}server/${released.links.invite}`, 'Lea');
  const otto = await joinBy(`${url}server/${released.links.owner}`, 'Otto');
  expect(await Promise.all([olive, gus, lea, otto].map(whoIs))).toEqual([
    'Olive, an owner',
    'Gus',
    'Lea',
    'Otto, an owner',
  ]);
  expect((await call(gus, 'snapshot', {})).isFromVersion1).toBe(true);
  expect((await call(lea, 'snapshot', {})).isFromVersion1).toBe(false);
  await call(olive, 'remove', { name: 'Gus' });
  expect(await whoIs(gus)).toBe('nobody');
});
