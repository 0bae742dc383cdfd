// Pages and live events race. Merging both by id, with events winning, means that
// no message is lost, doubled or turned back to an older status, whichever comes first.

import { byPosition, countBefore, YOU, type Message, type Position } from './message.ts';

export const PAGE_SIZE = 50;

export interface Page {
  /** Oldest first. */
  readonly messages: readonly Message[];
  /** Where the next older page ends; absent at the start of the chat. */
  readonly older?: Position;
}

/** The page in `found`, which is read with one message more than a page, to learn whether there are older ones. */
export function pageOf(found: readonly Message[], size: number): Page {
  const first = found.length > size ? found[1] : undefined;
  return { messages: found.slice(-size), older: first && { id: first.id, sentAt: first.sentAt } };
}

/** Every message heard of so far, and how far back the pages reach. */
export interface Timeline extends Page {
  readonly loaded: boolean;
}

export const emptyTimeline: Timeline = { messages: [], loaded: false };

/** Nothing is searched or sorted, so a flood of messages costs each one only a copy of the array. */
export function withMessage(timeline: Timeline, message: Message): Timeline {
  // Only the user's own message can change its place: a server gives it one when it arrives there.
  const messages =
    message.sender === YOU ? timeline.messages.filter(({ id }) => id !== message.id) : timeline.messages;
  const index = countBefore(messages, message);
  return {
    ...timeline,
    messages: messages.toSpliced(index, messages[index]?.id === message.id ? 1 : 0, message),
  };
}

export function withPage(timeline: Timeline, page: Page): Timeline {
  const known = new Set(timeline.messages.map(({ id }) => id));
  const fresh = page.messages.filter(({ id }) => !known.has(id));
  return { messages: [...fresh, ...timeline.messages].sort(byPosition), older: page.older, loaded: true };
}

/** A backdated message waits until paging reaches it, so that the log never has a gap. */
export function shownMessages({ messages, older }: Page): readonly Message[] {
  const waiting = older ? countBefore(messages, older) : 0;
  return waiting > 0 ? messages.slice(waiting) : messages;
}
