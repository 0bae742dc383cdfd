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
  /** The date that it shows, where a wrong clock, ours or its sender's, made that unfit to be its place. */
  readonly datedAt?: number;
}

export function dateOf({ sentAt, datedAt }: Pick<Message, 'sentAt' | 'datedAt'>): number {
  return datedAt ?? sentAt;
}

/** The times of a message that is dated `date`, and takes its place at `place`. */
export function placed(date: number, place: number): Pick<Message, 'sentAt' | 'datedAt'> {
  return date === place ? { sentAt: place } : { sentAt: place, datedAt: date };
}

export function byPosition(a: Position, b: Position): number {
  return a.sentAt - b.sentAt || a.id - b.id;
}

/** How many of `sorted` come before `position`: its index, if it is among them. */
export function countBefore(sorted: readonly Position[], position: Position): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (byPosition(sorted[middle] ?? position, position) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
