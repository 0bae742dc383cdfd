// What each write does to the stored records, as pure functions that storage runs inside a transaction.

import { chatAfter, emptyChat, endOf, type Chat } from '../model/chat.ts';
import { countProblem, refuse } from '../model/limits.ts';
import { placed, type Message } from '../model/message.ts';
import type { Addition, Counts } from './ChatStorage.ts';

export type NewMessage = Pick<Message, 'chatId' | 'sender' | 'content'> & { readonly sentAt?: number };

/** The id is a count and not random, so that the same steps lead to the same URL. */
export function newChat(title: string, takenIds: ReadonlySet<string>, counts: Counts): Chat {
  refuse(countProblem('chats', counts.chats + 1));
  let number = counts.chats + 1;
  while (takenIds.has(`c${number}`)) number++;
  return emptyChat({ id: `c${number}`, title, kind: 'direct', activeAt: Date.now(), tick: nextTick(counts) });
}

export function addition(
  { chatId, sender, content, sentAt }: NewMessage,
  kind: 'outgoing' | 'read' | 'unread',
  chat: Chat | undefined,
  counts: Counts,
  /** How far after the last message a new one goes, at least. It can be 0 where ids grow, and break the tie. */
  gap = 0,
): Addition {
  if (!chat) throw new Error(`No chat has the id "${chatId}".`);
  refuse(countProblem('messages', counts.messages + 1));
  const now = Date.now();
  // Whatever any clock says, a new message goes after the last one, and none takes a place in the future.
  const end = chat.preview ? Math.max(now, endOf(chat) + gap) : now;
  const message: Message = {
    id: counts.messages + 1,
    chatId,
    sender,
    content,
    ...placed(sentAt ?? now, Math.min(sentAt ?? end, end)),
    status: kind === 'outgoing' ? 'sending' : 'sent',
  };
  const unread = chat.unread + (kind === 'unread' ? 1 : 0);
  const changed = { ...chatAfter(chat, message, nextTick(counts)), unread };
  return { message, chat: changed, clearDraft: kind === 'outgoing' };
}

function nextTick({ chats, messages }: Counts): number {
  return chats + messages + 1;
}
