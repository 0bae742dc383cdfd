// Each thing that the service owns is a query: a key, and how to load it.

import {
  infiniteQueryOptions,
  keepPreviousData,
  queryOptions,
  skipToken,
  type InfiniteData,
} from '@tanstack/react-query';
import type { Position } from '../../../shared/model/message.ts';
import { emptyTimeline, type Page } from '../../../shared/model/timeline.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';

/** One stay on a chat's screen. It is part of each key, so that a return starts afresh. */
export interface Visit {
  readonly chatId: string;
  readonly id: string;
}

export function chatsOptions(service: ChatService) {
  return queryOptions({
    queryKey: ['chats'],
    queryFn: ({ signal }) => service.loadChats(signal),
    gcTime: Infinity,
  });
}

export function settingsOptions(service: ChatService) {
  return queryOptions({
    queryKey: ['settings'],
    queryFn: ({ signal }) => service.loadSettings(signal),
    gcTime: Infinity,
  });
}

export function pagesOptions(service: ChatService, visit: Visit) {
  return infiniteQueryOptions({
    queryKey: ['pages', visit],
    queryFn: ({ pageParam, signal }) => service.loadMessages(visit.chatId, pageParam, signal),
    initialPageParam: undefined as Position | undefined, // Or its type would be just `undefined`.
    getNextPageParam: ({ older }) => older,
  });
}

export function joinPages({ pages }: InfiniteData<Page>): Page {
  return { messages: pages.toReversed().flatMap(({ messages }) => messages), older: pages.at(-1)?.older };
}

/** The messages that came by event. They are kept apart, because a reply replaces whatever its query holds. */
export function liveOptions(visit: Visit) {
  return queryOptions({ queryKey: ['live', visit], queryFn: skipToken, initialData: emptyTimeline });
}

/** A chat that was not there has no draft, so it is read again when the chat appears. */
export function draftOptions(service: ChatService, visit: Visit, isListed: boolean) {
  return queryOptions({
    queryKey: ['draft', visit, isListed],
    queryFn: async ({ signal }) => (await service.loadDraft(visit.chatId, signal)) ?? null,
    placeholderData: keepPreviousData,
  });
}

export function activityOptions(service: ChatService, visit: Visit) {
  return queryOptions({
    queryKey: ['activity', visit],
    queryFn: ({ signal }) => service.loadActivity(visit.chatId, signal),
  });
}
