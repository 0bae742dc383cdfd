import type { DeliveryStatus, Message } from '../model/message.ts';
import type { ChatStorage } from './ChatStorage.ts';

/** Delivers stored messages, one after another in the order sent, and records how each ended. */
export class Outbox {
  private previous: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly storage: Pick<ChatStorage, 'updateMessage'>,
    /** Rejects if the message did not go through. `turn` resolves when all those before it have ended. */
    private readonly send: (message: Message, turn: Promise<unknown>) => Promise<void>,
    private readonly onChange: (message: Message) => void,
    private readonly onUnrecorded: (message: Message) => void,
  ) {}

  deliver(message: Message): Promise<void> {
    const turn = Promise.allSettled([this.previous]);
    const delivery = Promise.allSettled([this.send(message, turn), turn]).then(async ([sent]) => {
      const status = sent.status === 'fulfilled' ? 'sent' : 'failed';
      // The data may have been replaced on the way, and the id given to another message.
      const isSame = (stored: Message): boolean =>
        stored.status !== 'sent' && stored.sentAt === message.sentAt;
      try {
        await this.mark(message.id, status, isSame);
      } catch (error) {
        this.onUnrecorded({ ...message, status: 'failed' });
        throw error;
      }
    });
    this.previous = delivery;
    return delivery;
  }

  /** Puts a message that was not sent back in the outbox. */
  reopen(id: number): Promise<Message | undefined> {
    return this.mark(id, 'sending', ({ status }) => status !== 'sent');
  }

  /** Gives up on a message that nobody is sending any more. */
  abandon(id: number): Promise<Message | undefined> {
    return this.mark(id, 'failed', ({ status }) => status === 'sending');
  }

  private async mark(
    id: number,
    status: DeliveryStatus,
    applies: (stored: Message) => boolean,
  ): Promise<Message | undefined> {
    const changed = await this.storage.updateMessage(id, (stored) =>
      applies(stored) ? { ...stored, status } : undefined,
    );
    if (changed) this.onChange(changed);
    return changed;
  }
}
