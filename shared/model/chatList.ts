import type { Chat } from './chat.ts';
import type { Tab } from './place.ts';
import { fold } from './text.ts';
import { foldTitle, rankTitles } from './titles.ts';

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

// Each order is total, so the result never depends on the order in which an app holds its chats.
const sorts: Record<SortKey, (listed: Chat[], all: readonly Chat[]) => Chat[]> = {
  recent: (listed) => listed.sort(byRecency),
  unread: (listed) => listed.sort((a, b) => b.unread - a.unread || byRecency(a, b)),
  name(listed, all) {
    const ranks = rankTitles(listed, all);
    return listed
      .map((chat) => ({ chat, rank: ranks.get(chat.title) ?? 0 }))
      .sort((a, b) => a.rank - b.rank || (a.chat.id < b.chat.id ? -1 : 1))
      .map(({ chat }) => chat);
  },
};

export function arrangeChats(
  chats: readonly Chat[],
  query: ListQuery,
  tab: Tab,
  hideGroups: boolean,
): Chat[] {
  const search = fold(query.search);
  const listed = chats.filter(
    (chat) =>
      (tab === 'all' || chat.favourite) &&
      !(hideGroups && chat.kind === 'group') &&
      (!search || foldTitle(chat.title).includes(search)),
  );
  const arranged = sorts[query.sort](listed, chats);
  return query.reversed ? arranged.reverse() : arranged;
}

export function totalUnread(chats: readonly Chat[]): number {
  return chats.reduce((sum, chat) => sum + chat.unread, 0);
}

/** Adds or replaces one chat. Keeping recent chats first leaves the usual sort nothing to do. */
export function withChat(chats: readonly Chat[], chat: Chat): Chat[] {
  const next = chats.filter(({ id }) => id !== chat.id);
  const index = next.findIndex((other) => byRecency(chat, other) < 0);
  next.splice(index < 0 ? next.length : index, 0, chat);
  return next;
}

/** Adds a loaded list. Chats already known came by event, so they are at least as new. */
export function withLoadedChats(known: readonly Chat[], loaded: readonly Chat[]): readonly Chat[] {
  return known.reduce(withChat, loaded);
}
