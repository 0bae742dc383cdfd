import type { Chat } from './chat.ts';
import { LIMITS } from './limits.ts';
import type { Tab } from './place.ts';
import { fold, SIZES } from './text.ts';

export type SortKey = 'recent' | 'name' | 'unread';

/** What the reader has chosen with the list's controls. */
export interface ListQuery {
  readonly search: string;
  readonly sort: SortKey;
  readonly reversed: boolean;
}

export const defaultQuery: ListQuery = { search: '', sort: 'recent', reversed: false };

export function byRecency(a: Chat, b: Chat): number {
  return b.activeAt - a.activeAt || b.tick - a.tick;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
/** A stored title may be over the limit, and collating thousands of accents takes seconds. */
const titleOf = (chat: Chat): string => chat.title.slice(0, LIMITS.title * SIZES.perCharacter);

// Each order is total, so the result never depends on the order in which an app holds its chats.
const orders: Record<SortKey, (a: Chat, b: Chat) => number> = {
  recent: byRecency,
  unread: (a, b) => b.unread - a.unread || byRecency(a, b),
  name: (a, b) => collator.compare(titleOf(a), titleOf(b)) || (a.id < b.id ? -1 : 1),
};

/** Filters and sorts afresh at every call. To call it no more often than need be is each app's job. */
export function arrangeChats(
  chats: readonly Chat[],
  query: ListQuery,
  tab: Tab,
  hideGroups: boolean,
): Chat[] {
  const search = fold(query.search);
  const isListed = (chat: Chat): boolean =>
    (tab === 'all' || chat.favourite) &&
    !(hideGroups && chat.kind === 'group') &&
    (!search || fold(chat.title).includes(search));
  const listed = chats.filter(isListed).sort(orders[query.sort]);
  return query.reversed ? listed.reverse() : listed;
}

export function totalUnread(chats: readonly Chat[]): number {
  return chats.reduce((total, chat) => total + chat.unread, 0);
}

/** Replaces one chat where it stands, or adds it at the end. */
export function withChat(chats: readonly Chat[], chat: Chat): Chat[] {
  const index = chats.findIndex(({ id }) => id === chat.id);
  return index < 0 ? [...chats, chat] : chats.with(index, chat);
}

/** Adds a loaded list. Chats already known came by event, so they are at least as new. */
export function withLoadedChats(known: readonly Chat[], loaded: readonly Chat[]): readonly Chat[] {
  return known.reduce(withChat, loaded);
}
