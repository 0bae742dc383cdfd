import { buildDataset } from '../shared/model/dataset.ts';
import { countProblem, fieldProblem, refuse, textProblem } from '../shared/model/limits.ts';
import { YOU } from '../shared/model/message.ts';
import type { Input, Written } from '../shared/service/remote/endpoints.ts';
import { blankMark } from '../shared/service/remote/protocol.ts';
import { toJson, type Database } from './database/tables.ts';
import type { Log } from './EventLog.ts';
import { byRule } from './refusal.ts';
import { common, messageRow, putMark } from './writes.ts';

const ROWS_AT_ONCE = 200;

/** Replaces every chat and message. The data's `You`, with its unread counts and favourites, becomes `owner`. */
export async function fill(db: Database, log: Log, owner: string, input: Input<'load'>): Promise<Written> {
  byRule(() => check(input));
  const named = (sender: string): string => (sender === YOU ? owner : sender);
  const rows = input.messages.map((row) => ({ ...row, sender: named(row.sender) }));
  const { chats, messages } = buildDataset(input.chats, rows, Date.now());

  for (const table of ['chats', 'messages', 'marks'] as const) await db.deleteFrom(table).execute();
  for (const chat of chats) {
    const members = [...new Set(chat.members.map(named))];
    await db
      .insertInto('chats')
      .values({ id: toJson(chat.id), chat: toJson(common({ ...chat, members }, 0)) })
      .execute();
  }
  // In batches of one size, and the rest singly, so that two prepared statements do it all.
  for (let start = 0; start < messages.length;) {
    const size = messages.length - start >= ROWS_AT_ONCE ? ROWS_AT_ONCE : 1;
    await db
      .insertInto('messages')
      .values(messages.slice(start, (start += size)).map(messageRow))
      .execute();
  }
  for (const { id, unread, favourite } of input.chats)
    if (unread || favourite) await putMark(db, owner, { ...blankMark(id), seen: -unread, favourite });
  await db.updateTable('server').set({ chats: chats.length, messages: messages.length }).execute();
  return { seq: await log('replaced') };
}

function check({ chats, messages }: Input<'load'>): void {
  refuse(countProblem('chats', chats.length) ?? countProblem('messages', messages.length));
  for (const { id, title } of chats) refuse(fieldProblem(id) ?? textProblem('title', title));
  const ids = new Set(chats.map(({ id }) => id));
  if (ids.size < chats.length) throw new Error('Two chats have the same id.');
  for (const { chatId, sender, content } of messages) {
    refuse(fieldProblem(chatId) ?? fieldProblem(sender));
    refuse(ids.has(chatId) ? textProblem('message', content) : `No chat has the id "${chatId}".`);
  }
}
