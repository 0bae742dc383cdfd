import { expect, test } from 'vitest';
import { call } from '../shared/service/remote/client.ts';
import { dump, eventually, joinBy, nodeWire, openPage, testServer } from './testing/fixtures.ts';

test('a name in use, or one that would pass for it or for You, is refused', async () => {
  const server = await testServer();
  await joinBy(server.inviteLink, 'Alice Bo');
  const before = await dump(server);
  const twins = [
    'Alice Bo',
    ' alice  bo ',
    'ALICE BO',
    'AIice Bo',
    'A1ice B0',
    'Alícé Bo',
    'Аlісе Во',
    'Ali\u200bce Bo',
    'Ａlice Bo',
    'Alice.Bo',
  ];
  for (const name of [...twins, 'You', 'you', 'Y0U', 'Уоu', 'Yοu', '(You)', 'You\u3164', 'Maya', 'the owner'])
    await expect(joinBy(server.inviteLink, name), name).rejects.toThrow('in use');
  for (const [name, cause] of [
    ['', 'blank'],
    ['\u200b\u2800', 'blank'],
    ['a\0b', 'control'],
    ['\u202euoY', 'control'],
    ['a\ud83d', 'control'],
    ['x'.repeat(41), '40 characters'],
  ])
    await expect(joinBy(server.inviteLink, name)).rejects.toThrow(cause);
  await expect(joinBy(server.ownerLink, 'You')).rejects.toThrow('in use');
  await expect(joinBy(`${server.inviteLink}x`, 'Ben')).rejects.toThrow('not one of this server');
  expect(await dump(server)).toEqual(before);
  for (const name of ['Alicia Bo', 'Алиса', '李明', '李朋', 'ليلى', 'राम', 'रमा', '🦊', '🐙', '<b>Ben</b>'])
    expect(await call(await joinBy(server.inviteLink, name), 'session', {})).toEqual({ name });
});

test('only the owner’s link takes a name again, and the session is a guarded secret', async () => {
  const server = await testServer();
  const [first, second] = [await joinBy(server.ownerLink, 'Olive'), await joinBy(server.ownerLink, 'Olive')];
  for (const wire of [first, second]) expect(await call(wire, 'session', {})).toEqual({ name: 'Olive' });

  const body = JSON.stringify({ secret: new URL(server.inviteLink).hash.slice(1), name: 'Gus' });
  const { headers } = await nodeWire(server.url).fetch(`${server.url}api/join`, { method: 'POST', body });
  expect(headers.get('set-cookie')).toMatch(/=[\w-]{43};.*HttpOnly; SameSite=Strict/);
  expect(JSON.stringify(await dump(server))).not.toContain(first.cookie.split('=')[1]);
});

test('each person is You to themselves, with unread counts and favourites of their own', async () => {
  const server = await testServer();
  const gus = await openPage(await joinBy(server.inviteLink, 'Gus'));
  const senders = async ({ service }) =>
    (await service.loadMessages('dad')).messages.map(({ sender }) => sender);
  expect(await senders(gus)).toEqual(['Dad', 'The owner', 'Dad']);
  const olive = await openPage(await joinBy(server.ownerLink, 'Olive'));
  await eventually(() => expect(gus.restarts).toBe(1));

  await gus.service.sendMessage('dad', 'Hello');
  await gus.service.setFavourite('dad', true);
  await eventually(() =>
    expect([gus, olive].map((page) => page.statusOf('Hello'))).toEqual(['sent', 'sent']),
  );
  expect(await senders(gus)).toEqual(['Dad', 'Olive', 'Dad', 'You']);
  expect(await senders(olive)).toEqual(['Dad', 'You', 'Dad', 'Gus']);
  const late = await openPage(await joinBy(server.inviteLink, 'Lea'));
  const chats = (id) => Promise.all([gus, olive, late].map(({ service }) => service.loadChat(id)));
  expect(await chats('dad')).toMatchObject([
    { unread: 0, favourite: true, members: ['You', 'Olive', 'Dad'], preview: { sender: 'You' } },
    { unread: 1, favourite: false, members: ['You', 'Dad', 'Gus'], preview: { sender: 'Gus' } },
    { unread: 0, favourite: false },
  ]);
  expect(
    (await chats('lisbon')).map(({ unread }) => unread > 0),
    'the demo’s unread',
  ).toEqual([false, true, false]);
  expect(olive.events.filter(({ chat }) => chat)).toHaveLength(1);
});

test('reading a busy chat costs few requests, and the last of it is reported', async () => {
  const server = await testServer();
  const [olive, wire] = [await joinBy(server.ownerLink, 'Olive'), await joinBy(server.inviteLink, 'Gus')];
  let reports = 0;
  const gus = await openPage({
    ...wire,
    fetch: (url, request) => ((reports += url.pathname === '/api/mark'), wire.fetch(url, request)),
  });
  await gus.service.setReading('dad', true);
  await Promise.all(
    Array.from({ length: 50 }, () =>
      call(olive, 'receive', { chatId: 'dad', sender: 'Dad', content: 'Ping' }),
    ),
  );
  await eventually(async () =>
    expect((await call(wire, 'snapshot', {})).marks).toMatchObject([{ seen: 50 }]),
  );
  expect(gus.events.filter(({ chat }) => chat?.unread)).toEqual([]);
  expect(reports).toBeLessThan(15);
});
