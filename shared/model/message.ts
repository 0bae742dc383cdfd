/** The sender name of the person using the app. */
export const YOU = 'You';

export type DeliveryStatus = 'sending' | 'sent' | 'failed';

/** A message's place in its chat: by time, then by id, which grows in order of arrival. */
export interface Position {
  readonly id: number;
  readonly sentAt: number;
}

export interface Message extends Position {
  readonly chatId: string;
  readonly sender: string;
  readonly content: string;
  readonly status: DeliveryStatus;
}

export function byPosition(a: Position, b: Position): number {
  return a.sentAt - b.sentAt || a.id - b.id;
}
