import { once } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { call, randomId } from '../shared/service/remote/client.ts';
import { START_AGAIN } from '../shared/service/remote/protocol.ts';
import { Replica } from '../shared/service/remote/Replica.ts';
import { joinBy, testServer, withLimits } from './testing/fixtures.ts';

/** The frames that a socket gets first, or the code that it is closed with. */
async function resume(wire, { seq, stamp }) {
  const socket = wire.openSocket(`${wire.site}api/events?seq=${seq}&stamp=${stamp}`);
  const [first] = await Promise.race([once(socket, 'message'), once(socket, 'close')]);
  socket.terminate();
  return typeof first === 'number' ? first : JSON.parse(first);
}

const chatId = fc.constantFrom('dad', 'lisbon', 'kofi');
const content = fc.string({ unit: 'binary', maxLength: 8 }).map((text) => `.${text}`);
const person = fc.nat(1);
const sentAt = fc.constantFrom(undefined, 5, Date.UTC(2099, 0));
const step = fc.oneof(
  fc.tuple(person, fc.constant('send'), fc.record({ chatId, content })),
  fc.tuple(person, fc.constant('createChat'), fc.record({ title: content })),
  fc.tuple(
    person,
    fc.constant('mark'),
    fc.record({ chatId, seen: fc.nat(400), favourite: fc.boolean() }, { requiredKeys: ['chatId'] }),
  ),
  fc.tuple(
    fc.constant(0),
    fc.constant('receive'),
    fc.record({ chatId, content, sentAt, sender: fc.constantFrom('You', 'Gus', 'Zed') }),
  ),
);

test('an old snapshot and the events since equal a fresh snapshot', { timeout: 120_000 }, async () => {
  withLimits({ requests: Infinity });
  const server = await testServer();
  const wires = [await joinBy(server.ownerLink, 'Olive'), await joinBy(server.inviteLink, 'Gus')];
  const byId = (replica) => Object.fromEntries(replica.chats().map((chat) => [chat.id, chat]));

  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 12 }),
    fc.nat(12),
    person,
    async (steps, at, reader) => {
      // All at once, with the old snapshot taken somewhere among them.
      const act = ([by, name, input]) => call(wires[by], name, { id: randomId(), key: randomId(), ...input });
      const [, old] = await Promise.all([
        Promise.all(steps.slice(0, at).map(act)),
        call(wires[reader], 'snapshot', {}),
        ...steps.slice(at).map(act),
      ]);
      const [replica, frames] = [new Replica(old), await resume(wires[reader], old.cursor)];
      for (const { change } of frames) if (change) replica.apply(change);
      const fresh = await call(wires[reader], 'snapshot', {});
      expect(byId(replica)).toEqual(byId(new Replica(fresh)));
      expect(frames.at(-1)).toEqual(fresh.cursor);
    },
  );
  await fc.assert(property, { seed: 13, numRuns: import.meta.env.MODE === 'long' ? 300 : 40 });
});

test('a cursor that is too old, too far behind, or not from this history must start again', async () => {
  withLimits({ eventsKept: 3, backlogBytes: 10_000 });
  const wire = await joinBy((await testServer()).ownerLink, 'Olive');
  const after = async (...texts) => {
    const { cursor } = await call(wire, 'snapshot', {});
    for (const text of texts) await call(wire, 'receive', { chatId: 'dad', sender: 'Dad', content: text });
    return cursor;
  };
  expect(await resume(wire, await after('a', 'b'))).toHaveLength(3);
  expect(await resume(wire, await after('a', 'b', 'c'))).toBe(START_AGAIN);
  expect(await resume(wire, await after('x'.repeat(9000)))).toBe(START_AGAIN);
  expect(await resume(wire, { ...(await after()), stamp: 'other' })).toBe(START_AGAIN);
});
