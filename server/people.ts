// Links let people in: the owner's, the invite, and one that the owner makes for a single person.

import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { demoChats } from '../shared/lab/demoChats.ts';
import { YOU } from '../shared/model/message.ts';
import { formatCount } from '../shared/model/text.ts';
import type { Input } from '../shared/service/remote/endpoints.ts';
import { blankMark, FIRST_CLIENT_ID } from '../shared/service/remote/protocol.ts';
import { fromJson, toJson, type Database, type Tables } from './database/tables.ts';
import type { Log } from './EventLog.ts';
import { fill } from './fill.ts';
import { SERVER_LIMITS } from './limits.ts';
import { passesFor, tidyName } from './names.ts';
import { refusal } from './refusal.ts';
import { hashOf, newSecret } from './secrets.ts';
import { findAttempt, startSession, type Session, type Started } from './sessions.ts';
import { messageRow, putMark } from './writes.ts';

/** What the first owner is called until they have joined. */
const STAND_IN = 'The owner';

/** The server's own row. A new database gets one, and the demo chats. */
export async function setUp(db: Database, log: Log): Promise<Tables['server']> {
  const stored = await db.selectFrom('server').selectAll().executeTakeFirst();
  if (stored) return stored;
  const links = { ownerLink: newSecret(), inviteLink: newSecret() };
  const row = { id: randomBytes(4).toString('hex'), ...links, owner: null, chats: 0, messages: 0 };
  await db.insertInto('server').values(row).execute();
  const { chats, messages } = demoChats();
  await fill(db, log, STAND_IN, { chats: [...chats], messages: [...messages] });
  return row;
}

export async function ownerName(db: Database): Promise<string> {
  return (await db.selectFrom('server').select('owner').executeTakeFirstOrThrow()).owner ?? STAND_IN;
}

/** `former` is the session that the browser came with. Gives no new session if that one will do. */
export async function join(
  db: Database,
  log: Log,
  input: Input<'join'>,
  former: Session | undefined,
): Promise<{ name: string; started?: Started }> {
  const server = await db.selectFrom('server').selectAll().executeTakeFirstOrThrow();
  // Hashes are compared, so that the time taken tells nothing of a link.
  const hash = hashOf(input.secret);
  const [isOwner, isInvited] = [hash === hashOf(server.ownerLink), hash === hashOf(server.inviteLink)];
  let name = tidyName(input.name);
  if (former && passesFor(name)(former.person)) {
    name = former.person;
    if (former.isOwner || !isOwner) return { name };
  }

  const unanswered = await findAttempt(db, input.attempt);
  const isRepeat = unanswered?.person === name;
  const people = await db.selectFrom('people').selectAll().execute();
  const linked = people.find(({ linkHash }) => linkHash === hash);
  if (!isOwner && !isInvited && !linked && !isRepeat)
    throw refusal(
      403,
      'This link is not one of this server’s, or has been used or replaced. Ask its owner for a new one.',
    );
  if (linked && linked.name !== name) throw refusal(403, `This link is for ${linked.name} alone.`);

  const known = people.find((person) => person.name === name);
  const present = people.filter(({ isRemoved }) => !isRemoved).length;
  if (known && (isOwner || linked || isRepeat)) {
    if (known.isRemoved) checkRoom(present);
    await db.updateTable('people').set({ isRemoved: 0, linkHash: null }).where('name', '=', name).execute();
  } else {
    checkRoom(present);
    await addPerson(
      db,
      name,
      people.map((person) => person.name),
    );
  }
  if (isOwner && server.owner === null) await nameTheOwner(db, log, name);

  const replaced = [former, unanswered].filter((session) => session !== undefined);
  return { name, started: await startSession(db, { person: name, isOwner }, input.attempt, replaced) };
}

function checkRoom(present: number): void {
  if (present >= SERVER_LIMITS.people)
    throw refusal(409, `A server can have at most ${formatCount(SERVER_LIMITS.people)} people.`);
}

async function addPerson(db: Database, name: string, people: readonly string[]): Promise<void> {
  const chats = (await db.selectFrom('chats').select('chat').execute()).map(({ chat }) => fromJson(chat));
  const inUse = new Set([YOU, STAND_IN, ...people, ...chats.flatMap(({ members }) => members)]);
  const twin = [...inUse].find(passesFor(name));
  if (twin === name) {
    const advice = people.includes(name) ? ' If it is yours, ask the owner for a link back in.' : '';
    throw refusal(409, `The name ${name} is in use. Choose another.${advice}`);
  }
  if (twin) throw refusal(409, `${name} would pass for ${twin}, which is in use. Choose another name.`);

  await db.insertInto('people').values({ name }).execute();
  // What was said before they came is not unread.
  for (const { id, arrivals } of chats)
    if (arrivals > 0) await putMark(db, name, { ...blankMark(id), seen: arrivals });
}

/** The `You` of the demo chats gets a name. Nobody could load other data before now, so there is little to rewrite. */
async function nameTheOwner(db: Database, log: Log, owner: string): Promise<void> {
  const named = (sender: string): string => (sender === STAND_IN ? owner : sender);
  for (const row of await db.selectFrom('chats').selectAll().execute()) {
    const { members, preview, ...rest } = fromJson(row.chat);
    const chat = {
      ...rest,
      members: [...new Set(members.map(named))],
      ...(preview && { preview: { ...preview, sender: named(preview.sender) } }),
    };
    await db
      .updateTable('chats')
      .set({ chat: toJson(chat) })
      .where('id', '=', row.id)
      .execute();
  }
  for (const row of await db
    .selectFrom('messages')
    .select('message')
    .where('id', '<', FIRST_CLIENT_ID)
    .execute()) {
    const message = fromJson(row.message);
    if (message.sender === STAND_IN)
      await db
        .replaceInto('messages')
        .values(messageRow({ ...message, sender: owner }))
        .execute();
  }
  // Where the owner has a mark already, it stays.
  await sql`update or ignore marks set person = ${owner} where person = ${STAND_IN}`.execute(db);
  await db.updateTable('server').set({ owner }).execute();
  await log('replaced');
}
