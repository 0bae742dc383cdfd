// Pages and live events race. Merging both by id, with events winning, means that
// no message is lost, doubled or turned back to an older status, whichever comes first.

import { byPosition, type Message, type Position } from './message.ts';

export const PAGE_SIZE = 50;

export interface Page {
  /** Oldest first. */
  readonly messages: readonly Message[];
  /** Where the next older page ends; absent at the start of the chat. */
  readonly older?: Position;
}

/** The page in `found`, which is read with one message more than a page, to learn whether there are older ones. */
export function pageOf(found: readonly Message[]): Page {
  const first = found.length > PAGE_SIZE ? found[1] : undefined;
  return { messages: found.slice(-PAGE_SIZE), older: first && { id: first.id, sentAt: first.sentAt } };
}

/** Every message heard of so far, and how far back the pages reach. */
export interface Timeline extends Page {
  readonly loaded: boolean;
}

export const emptyTimeline: Timeline = { messages: [], loaded: false };

export function withMessage(timeline: Timeline, message: Message): Timeline {
  const others = timeline.messages.filter(({ id }) => id !== message.id);
  return { ...timeline, messages: [...others, message].sort(byPosition) };
}

export function withPage(timeline: Timeline, page: Page): Timeline {
  const known = new Set(timeline.messages.map(({ id }) => id));
  const fresh = page.messages.filter(({ id }) => !known.has(id));
  return { messages: [...fresh, ...timeline.messages].sort(byPosition), older: page.older, loaded: true };
}

/** A backdated message waits until paging reaches it, so that the log never has a gap. */
export function shownMessages({ messages, older }: Page): readonly Message[] {
  return older ? messages.filter((message) => byPosition(message, older) >= 0) : messages;
}
