import { chatAfter, emptyChat, type Chat } from './chat.ts';
import { placed, YOU, type Message } from './message.ts';

/** Chats and messages, checked and ready to store. Message ids run from 1, oldest first. */
export interface Dataset {
  readonly chats: readonly Chat[];
  readonly messages: readonly Message[];
}

export type ChatRow = Pick<Chat, 'id' | 'title' | 'kind'>;
export type MessageRow = Pick<Message, 'chatId' | 'sender' | 'content' | 'sentAt'>;

/** A message dated after `now` keeps its date, and takes its place at `now`, so that new ones follow it. */
export function buildDataset(
  chatRows: readonly ChatRow[],
  messageRows: readonly MessageRow[],
  now = Infinity,
): Dataset {
  const messages = messageRows
    .toSorted((a, b) => a.sentAt - b.sentAt)
    .map(({ chatId, sender, content, sentAt }, index): Message => {
      return {
        id: index + 1,
        chatId,
        sender,
        content,
        ...placed(sentAt, Math.min(sentAt, now)),
        status: 'sent',
      };
    });

  const summaries = new Map<string, { last: Message; members: Set<string> }>();
  for (const last of messages) {
    const members = summaries.get(last.chatId)?.members ?? new Set([YOU]);
    summaries.set(last.chatId, { last, members: members.add(last.sender) });
  }

  const chats = chatRows.map(({ id, title, kind }, index) => {
    const chat = emptyChat({ id, title, kind, activeAt: 0, tick: -index });
    const summary = summaries.get(id);
    return summary
      ? chatAfter({ ...chat, members: [...summary.members] }, summary.last, summary.last.id)
      : chat;
  });
  return { chats, messages };
}
