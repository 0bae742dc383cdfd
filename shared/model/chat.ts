import { YOU, type Message } from './message.ts';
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
  /** Orders chats that were active in the same millisecond: higher is later. */
  readonly tick: number;
}

const PREVIEW_LENGTH = 120;

export function emptyChat(fields: Pick<Chat, 'id' | 'title' | 'kind' | 'activeAt' | 'tick'>): Chat {
  return { ...fields, members: [YOU], favourite: false, unread: 0 };
}

/** The chat once `message` is in it. A message dated before the last one leaves the preview alone. */
export function chatAfter(chat: Chat, { sender, content, sentAt }: Message, tick: number): Chat {
  const members = chat.members.includes(sender) ? chat.members : [...chat.members, sender];
  if (chat.preview && sentAt < chat.activeAt) return { ...chat, members };
  const preview = { sender, text: excerpt(content, PREVIEW_LENGTH) };
  return { ...chat, members, preview, activeAt: sentAt, tick };
}
