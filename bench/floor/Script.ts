import { chatAfter, type Chat } from '../../shared/model/chat.ts';
import { totalUnread, withChat } from '../../shared/model/chatList.ts';
import type { MessageRow } from '../../shared/model/dataset.ts';
import type { Message } from '../../shared/model/message.ts';

export interface Frame {
  readonly chats: readonly Chat[];
  readonly unread: number;
  readonly messages: readonly Message[];
}

/** Every prop that the views will need, worked out before the clock starts. */
export class Script {
  private readonly frames: Frame[];
  private position = 0;

  constructor(
    private readonly openId: string,
    first: Frame,
  ) {
    this.frames = [first];
  }

  plan(incoming: readonly Omit<MessageRow, 'sentAt'>[]): void {
    for (const row of incoming) {
      const last = this.frames.at(-1);
      const chat = last?.chats.find(({ id }) => id === row.chatId);
      if (!last || !chat) throw new Error(`No chat has the id "${row.chatId}".`);
      const id = 2_000_000 + this.frames.length;
      const message: Message = { ...row, id, sentAt: Math.max(Date.now(), chat.activeAt), status: 'sent' };
      const open = chat.id === this.openId;
      const chats = withChat(last.chats, {
        ...chatAfter(chat, message, id),
        unread: chat.unread + (open ? 0 : 1),
      });
      this.frames.push({
        chats,
        unread: totalUnread(chats),
        messages: open ? [...last.messages, message] : last.messages,
      });
    }
  }

  next(): Frame {
    const frame = this.frames[++this.position];
    if (!frame) throw new Error('The floor got a message that it was not told of.');
    return frame;
  }
}
