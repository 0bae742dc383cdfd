import { dateOf, YOU, type Message } from './message.ts';
import { excerpt } from './text.ts';

export interface Chat {
  readonly id: string;
  readonly title: string;
  readonly kind: 'direct' | 'group';
  readonly members: readonly string[];
  readonly favourite: boolean;
  readonly unread: number;
  readonly preview?: { readonly sender: string; readonly text: string };
  /** The time of the last message, or of the chat's creation. */
  readonly activeAt: number;
  /** The last message's place, if that is later than `activeAt`, as it is after a clock was set back. */
  readonly endsAt?: number;
  /** Orders chats that were active in the same millisecond: higher is later. */
  readonly tick: number;
}

/** The part of a chat that is the same for everyone in it. */
export type Summary = Omit<Chat, 'unread' | 'favourite'>;

export const PREVIEW_LENGTH = 120;

export function emptyChat(fields: Pick<Chat, 'id' | 'title' | 'kind' | 'activeAt' | 'tick'>): Chat {
  return { ...fields, members: [YOU], favourite: false, unread: 0 };
}

/** The place in time of the chat's last message. A new one goes no earlier. */
export function endOf(chat: Summary): number {
  return chat.endsAt ?? chat.activeAt;
}

/** The chat once `message` is in it. A message dated before the last one leaves the preview alone. */
export function chatAfter<Before extends Summary>(chat: Before, message: Message, tick: number): Before {
  const { sender, content, sentAt } = message;
  const members = chat.members.includes(sender) ? chat.members : [...chat.members, sender];
  if (chat.preview && sentAt < endOf(chat)) return { ...chat, members };
  const preview = { sender, text: excerpt(content, PREVIEW_LENGTH) };
  const activeAt = Math.min(sentAt, dateOf(message));
  const after: Before & { endsAt?: number } = { ...chat, members, preview, activeAt, tick };
  // Only when it must: `delete` leaves an object slow to read, and every chat is read for every message.
  if (sentAt !== activeAt) after.endsAt = sentAt;
  else if ('endsAt' in after) delete after.endsAt;
  return after;
}
