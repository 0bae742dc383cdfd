import { sql } from 'kysely';
import { PAGE_SIZE, pageOf } from '../shared/model/timeline.ts';
import type { Input, Output } from '../shared/service/remote/endpoints.ts';
import type { Snapshot } from '../shared/service/remote/protocol.ts';
import { fromJson, toJson, type Database } from './database/tables.ts';
import { newestCursor } from './EventLog.ts';
import type { Session } from './sessions.ts';

export async function readSnapshot(db: Database, { person: name, isOwner }: Session): Promise<Snapshot> {
  const { id, isFromVersion1 } = await db
    .selectFrom(['server', 'people'])
    .select(['id', 'isFromVersion1'])
    .where('name', '=', name)
    .executeTakeFirstOrThrow();
  const chats = await db.selectFrom('chats').select('chat').execute();
  const marks = await db.selectFrom('marks').selectAll().where('person', '=', name).execute();
  return {
    cursor: await newestCursor(db),
    serverId: id,
    name,
    isOwner,
    isFromVersion1: isFromVersion1 === 1,
    chats: chats.map(({ chat }) => fromJson(chat)),
    marks: marks.map(({ chatId, own, seen, favourite }) => {
      return { chatId: fromJson(chatId), own, seen, favourite: favourite === 1 };
    }),
  };
}

export async function readPage(
  db: Database,
  { chatId, before }: Input<'messages'>,
): Promise<Output<'messages'>> {
  const { sentAt, id } = before ?? { sentAt: Number.MAX_SAFE_INTEGER, id: 0 };
  const rows = await db
    .selectFrom('messages')
    .select('message')
    .where('chatId', '=', toJson(chatId))
    .where(sql<boolean>`(sentAt, id) < (${sentAt}, ${id})`)
    .orderBy('sentAt', 'desc')
    .orderBy('id', 'desc')
    .limit(PAGE_SIZE + 1)
    .execute();
  return pageOf(rows.map(({ message }) => fromJson(message)).reverse(), PAGE_SIZE);
}

export async function readActivity(
  db: Database,
  { chatId, midnights }: Input<'activity'>,
): Promise<number[]> {
  if (midnights.length < 2) return [];
  const date = sql`coalesce(datedAt, sentAt)`;
  const days = midnights
    .slice(1)
    .map((end, index) => sql`count(*) filter (where ${date} >= ${midnights[index]} and ${date} < ${end})`);
  const { counts } = await db
    .selectFrom('messages')
    .select(sql<string>`json_array(${sql.join(days)})`.as('counts'))
    .where('chatId', '=', toJson(chatId))
    .where('sentAt', '>=', Math.min(...midnights))
    .executeTakeFirstOrThrow();
  return JSON.parse(counts);
}
