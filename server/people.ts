// Links let people in, and sessions say who they are. Both are long random secrets.

import { createHash, randomBytes } from 'node:crypto';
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
import { messageRow, putMark } from './writes.ts';

/** What the first owner is called until they have joined. */
const STAND_IN = 'The owner';

export interface Session {
  readonly hash: string;
  readonly person: string;
  readonly isOwner: boolean;
}

const newSecret = (): string => randomBytes(32).toString('base64url');
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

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

export async function findSession(db: Database, secret: string | undefined): Promise<Session | undefined> {
  if (!secret) return undefined;
  const row = await db
    .selectFrom('sessions')
    .selectAll()
    .where('hash', '=', hashOf(secret))
    .executeTakeFirst();
  return row && { hash: row.hash, person: row.person, isOwner: row.isOwner === 1 };
}

/** Gives the new session's secret. Only its hash is stored. */
export async function join(
  db: Database,
  log: Log,
  input: Input<'join'>,
): Promise<{ name: string; secret: string }> {
  const server = await db.selectFrom('server').selectAll().executeTakeFirstOrThrow();
  // Hashes are compared, so that the time taken tells nothing of a link.
  const [isOwner, isInvited] = [server.ownerLink, server.inviteLink].map(
    (link) => hashOf(link) === hashOf(input.secret),
  );
  if (!isOwner && !isInvited)
    throw refusal(403, 'This link is not one of this server’s. Ask its owner for the link.');

  const name = tidyName(input.name);
  const people = (await db.selectFrom('people').select('name').execute()).map((row) => row.name);
  if (!(isOwner && people.includes(name))) await addPerson(db, name, people);
  if (isOwner && server.owner === null) await nameTheOwner(db, log, name);

  const secret = newSecret();
  await db
    .insertInto('sessions')
    .values({ hash: hashOf(secret), person: name, isOwner: Number(isOwner) })
    .execute();
  const own = db.selectFrom('sessions').select('number').where('person', '=', name);
  const newest = own.orderBy('number', 'desc').limit(SERVER_LIMITS.sessions);
  await db.deleteFrom('sessions').where('person', '=', name).where('number', 'not in', newest).execute();
  return { name, secret };
}

async function addPerson(db: Database, name: string, people: readonly string[]): Promise<void> {
  if (people.length >= SERVER_LIMITS.people)
    throw refusal(409, `A server can have at most ${formatCount(SERVER_LIMITS.people)} people.`);
  const chats = (await db.selectFrom('chats').select('chat').execute()).map(({ chat }) => fromJson(chat));
  const inUse = new Set([YOU, STAND_IN, ...people, ...chats.flatMap(({ members }) => members)]);
  const twin = [...inUse].find(passesFor(name));
  if (twin === name) throw refusal(409, `The name ${name} is in use. Choose another.`);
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
