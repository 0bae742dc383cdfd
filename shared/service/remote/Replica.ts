// The page's copy of the chats: a snapshot, with every change since applied to it.

import { chatAfter, type Chat } from '../../model/chat.ts';
import { YOU, type Message } from '../../model/message.ts';
import { blankMark, type Change, type CommonChat, type Mark, type Snapshot } from './protocol.ts';

export class Replica {
  readonly name: string;
  private readonly common: Map<string, CommonChat>;
  private readonly marks: Map<string, Mark>;
  /** What has been read in this page. The server hears of it later. */
  private readonly seenHere = new Map<string, number>();

  constructor({ name, chats, marks }: Snapshot) {
    this.name = name;
    this.common = new Map(chats.map((chat) => [chat.id, chat]));
    this.marks = new Map(marks.map((mark) => [mark.chatId, mark]));
  }

  chats(): Chat[] {
    return [...this.common.values()].map((chat) => this.personal(chat));
  }

  chat(id: string): Chat | undefined {
    const chat = this.common.get(id);
    return chat && this.personal(chat);
  }

  message(message: Message): Message {
    return { ...message, sender: this.called(message.sender) };
  }

  /** Returns the id of the chat that changed. */
  apply(change: Change): string {
    switch (change.type) {
      case 'chat':
        this.common.set(change.chat.id, change.chat);
        return change.chat.id;
      case 'mark':
        this.marks.set(change.mark.chatId, change.mark);
        return change.mark.chatId;
      case 'message': {
        const { chatId, sender } = change.message;
        const [chat, mark] = [this.common.get(chatId), this.markOf(chatId)];
        if (chat) {
          const arrivals = chat.arrivals + 1;
          this.common.set(chatId, { ...chatAfter(chat, change.message, change.tick), arrivals });
        }
        if (sender === this.name) this.marks.set(chatId, { ...mark, own: mark.own + 1 });
        return chatId;
      }
    }
  }

  /** Returns whether anything was unread. */
  readAll(chatId: string): boolean {
    const chat = this.common.get(chatId);
    if (!chat || this.personal(chat).unread === 0) return false;
    this.seenHere.set(chatId, chat.arrivals - this.markOf(chatId).own);
    return true;
  }

  /** The reading that the server has not confirmed. */
  unreported(): { chatId: string; seen: number }[] {
    return [...this.seenHere]
      .filter(([chatId, seen]) => seen > this.markOf(chatId).seen)
      .map(([chatId, seen]) => ({ chatId, seen }));
  }

  private personal({ arrivals, preview, members, ...chat }: CommonChat): Chat {
    const { own, seen, favourite } = this.markOf(chat.id);
    return {
      ...chat,
      ...(preview && { preview: { ...preview, sender: this.called(preview.sender) } }),
      members: [YOU, ...members.filter((member) => member !== this.name)],
      unread: arrivals - own - Math.max(seen, this.seenHere.get(chat.id) ?? seen),
      favourite,
    };
  }

  private markOf(chatId: string): Mark {
    return this.marks.get(chatId) ?? blankMark(chatId);
  }

  private called(sender: string): string {
    return sender === this.name ? YOU : sender;
  }
}
