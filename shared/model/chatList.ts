import type { Chat } from './chat.ts';
import type { Tab } from './place.ts';
import { rearranged, type Arrangement } from './rearranged.ts';
import { fold } from './text.ts';
import { compareTitles, foldTitle, rankTitles } from './titles.ts';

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

const byUnread = (a: Chat, b: Chat): number => b.unread - a.unread || byRecency(a, b);
const byId = (a: Chat, b: Chat): number => (a.id < b.id ? -1 : 1);
const byName = (a: Chat, b: Chat): number => compareTitles(a.title, b.title) || byId(a, b);

// Each order is total, so the result never depends on the order in which an app holds its chats.
const orders = { recent: byRecency, unread: byUnread, name: byName };

/** The same as sorting by `byName`, with far fewer comparisons of text. */
function sortByName(listed: readonly Chat[], all: readonly Chat[]): Chat[] {
  const ranks = rankTitles(listed, all);
  return listed
    .map((chat) => ({ chat, rank: ranks.get(chat.title) ?? 0 }))
    .sort((a, b) => a.rank - b.rank || byId(a.chat, b.chat))
    .map(({ chat }) => chat);
}

// A message changes one chat, so the last answer is kept, and only that chat is moved. This affects nothing but speed.
let last: Arrangement<Chat> & { readonly question?: string } = { all: [], listed: [] };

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
    (!search || foldTitle(chat.title).includes(search));
  const order = orders[query.sort];
  const afresh = (): Chat[] =>
    query.sort === 'name' ? sortByName(chats.filter(isListed), chats) : chats.filter(isListed).sort(order);

  const question = [query.sort, tab, hideGroups, search].join();
  const listed = (question === last.question && rearranged(last, chats, isListed, order)) || afresh();
  last = { question, all: chats.slice(), listed };
  return query.reversed ? listed.toReversed() : listed.slice();
}

export function totalUnread(chats: readonly Chat[]): number {
  let total = 0;
  for (const chat of chats) total += chat.unread;
  return total;
}

/** Adds or replaces one chat. Keeping recent chats first leaves the usual sort nothing to do. */
export function withChat(chats: readonly Chat[], chat: Chat): Chat[] {
  let old = 0;
  while (old < chats.length && chats[old]?.id !== chat.id) old++;
  const next = chats.slice(); // Not `toSpliced`, whose shorter copy would be copied again to grow.
  next.splice(old, 1);
  const index = next.findIndex((other) => byRecency(chat, other) < 0);
  next.splice(index < 0 ? next.length : index, 0, chat);
  return next;
}

/** Adds a loaded list. Chats already known came by event, so they are at least as new. */
export function withLoadedChats(known: readonly Chat[], loaded: readonly Chat[]): readonly Chat[] {
  return known.reduce(withChat, loaded);
}
