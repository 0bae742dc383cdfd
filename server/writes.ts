// Each of these runs in one transaction. What a message does to its chat is the code that the page runs too.

import type { Insertable } from 'kysely';
import type { Chat } from '../shared/model/chat.ts';
import { refuse, textProblem } from '../shared/model/limits.ts';
import type { Message } from '../shared/model/message.ts';
import { shorten } from '../shared/model/text.ts';
import { addition, newChat, type NewMessage } from '../shared/service/changes.ts';
import type { Input, Output } from '../shared/service/remote/endpoints.ts';
import { blankMark, type CommonChat, type Mark } from '../shared/service/remote/protocol.ts';
import { fromJson, toJson, type Database, type Tables } from './database/tables.ts';
import type { Log } from './EventLog.ts';
import { byRule, refusal } from './refusal.ts';

export async function send(
  db: Database,
  log: Log,
  sender: string,
  input: Input<'send'>,
): Promise<Output<'send'>> {
  const stored = await db
    .selectFrom('messages')
    .select('message')
    .where('id', '=', input.id)
    .executeTakeFirst();
  if (!stored) return addMessage(db, log, { ...input, sender });
  // The reply to the first try was lost.
  const message = fromJson(stored.message);
  if (message.sender === sender && message.chatId === input.chatId && message.content === input.content)
    return { seq: 0, message };
  throw refusal(409, `Another message has the id ${input.id}.`);
}

export async function addMessage(
  db: Database,
  log: Log,
  draft: NewMessage & { id?: number },
): Promise<Output<'send'>> {
  byRule(() => refuse(textProblem('message', draft.content)));
  const before = await findChat(db, draft.chatId);
  const counts = await db.selectFrom('server').select(['chats', 'messages']).executeTakeFirstOrThrow();
  // A page's ids are random and cannot break a tie, so a new message goes strictly after the last.
  const added = byRule(() => addition(draft, 'read', { ...before, unread: 0, favourite: false }, counts, 1));
  const message = { ...added.message, id: draft.id ?? added.message.id };
  const chat = common(added.chat, before.arrivals + 1);

  await db.insertInto('messages').values(messageRow(message)).execute();
  await db
    .updateTable('chats')
    .set({ chat: toJson(chat) })
    .where('id', '=', toJson(chat.id))
    .execute();
  await db
    .updateTable('server')
    .set({ messages: counts.messages + 1 })
    .execute();
  if (await db.selectFrom('people').select('name').where('name', '=', message.sender).executeTakeFirst()) {
    const mark = await findMark(db, message.sender, chat.id);
    await putMark(db, message.sender, { ...mark, own: mark.own + 1 });
  }
  return { seq: await log({ type: 'message', message, tick: chat.tick }), message };
}

export async function createChat(
  db: Database,
  log: Log,
  creator: string,
  { key, title }: Input<'createChat'>,
): Promise<Output<'createChat'>> {
  byRule(() => refuse(textProblem('title', title.trim())));
  const stored = await db.selectFrom('chats').select('chat').where('requestKey', '=', key).executeTakeFirst();
  if (stored) {
    const chat = fromJson(stored.chat);
    if (chat.title !== title.trim()) throw refusal(409, `Another chat has the key ${key}.`);
    // Told again, so that the page has something to wait for. It may have missed the first telling too.
    return { seq: await log({ type: 'chat', chat }, creator), chatId: chat.id };
  }
  const ids = (await db.selectFrom('chats').select('id').execute()).map(({ id }) => fromJson(id));
  const counts = await db.selectFrom('server').select(['chats', 'messages']).executeTakeFirstOrThrow();
  const chat = common(
    { ...byRule(() => newChat(title.trim(), new Set(ids), counts)), members: [creator] },
    0,
  );
  await db
    .insertInto('chats')
    .values({ id: toJson(chat.id), requestKey: key, chat: toJson(chat) })
    .execute();
  await db
    .updateTable('server')
    .set({ chats: counts.chats + 1 })
    .execute();
  return { seq: await log({ type: 'chat', chat }), chatId: chat.id };
}

export async function mark(
  db: Database,
  log: Log,
  person: string,
  input: Input<'mark'>,
): Promise<Output<'mark'>> {
  const [{ arrivals }, old] = [await findChat(db, input.chatId), await findMark(db, person, input.chatId)];
  // Reading only goes forward, so a report that comes late, or twice, does no harm.
  const seen = Math.max(old.seen, Math.min(input.seen ?? old.seen, arrivals - old.own));
  const next = { ...old, seen, favourite: input.favourite ?? old.favourite };
  if (next.seen === old.seen && next.favourite === old.favourite) return { seq: 0 };
  await putMark(db, person, next);
  return { seq: await log({ type: 'mark', mark: next }, person) };
}

export function common(
  { unread: _unread, favourite: _favourite, ...chat }: Chat,
  arrivals: number,
): CommonChat {
  return { ...chat, arrivals };
}

export function messageRow(message: Message): Insertable<Tables['messages']> {
  const { id, chatId, sentAt, datedAt = null } = message;
  return { id, chatId: toJson(chatId), sentAt, datedAt, message: toJson(message) };
}

export async function putMark(
  db: Database,
  person: string,
  { chatId, own, seen, favourite }: Mark,
): Promise<void> {
  await db
    .replaceInto('marks')
    .values({ person, chatId: toJson(chatId), own, seen, favourite: Number(favourite) })
    .execute();
}

async function findChat(db: Database, chatId: string): Promise<CommonChat> {
  const row = await db.selectFrom('chats').select('chat').where('id', '=', toJson(chatId)).executeTakeFirst();
  if (!row) throw refusal(404, `No chat has the id "${shorten(chatId, 50)}".`);
  return fromJson(row.chat);
}

async function findMark(db: Database, person: string, chatId: string): Promise<Mark> {
  const row = await db
    .selectFrom('marks')
    .select(['own', 'seen', 'favourite'])
    .where('person', '=', person)
    .where('chatId', '=', toJson(chatId))
    .executeTakeFirst();
  return row ? { chatId, ...row, favourite: row.favourite === 1 } : blankMark(chatId);
}
