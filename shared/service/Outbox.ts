import type { DeliveryStatus, Message } from '../model/message.ts';
import type { ChatStorage } from './ChatStorage.ts';
import type { SimulatedNetwork } from './network.ts';

/** Delivers stored messages, confirms them in the order sent, and records how each ended. */
export class Outbox {
  private previous: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly storage: ChatStorage,
    private readonly network: SimulatedNetwork,
    private readonly onChange: (message: Message) => void,
    private readonly onUnrecorded: (message: Message) => void,
  ) {}

  deliver(message: Message): Promise<void> {
    const delivery = Promise.allSettled([this.network.trip(), this.previous]).then(async ([trip]) => {
      const status = trip.status === 'fulfilled' ? 'sent' : 'failed';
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
