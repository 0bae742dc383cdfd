// A conversation is two cache entries: its pages, and the messages that came by event. One would not do.
// A new page replaces the entry with the pages as they were when it was asked for, which loses any update
// since. And live messages must show even when no page could be loaded, and there is nothing to update.

import { createEntityAdapter, type EntityState } from '@reduxjs/toolkit';
import type { Message, Position } from '../../../../shared/model/message.ts';
import { shownMessages, withPage, type Page } from '../../../../shared/model/timeline.ts';
import { api, fromService } from '../api/api.ts';
import { streamEvents } from '../api/streamEvents.ts';
import type { Visit } from '../api/useVisit.ts';

type LiveMessages = EntityState<Message, number>;

const liveAdapter = createEntityAdapter<Message>();
const { selectAll } = liveAdapter.getSelectors();

export const messagesApi = api.injectEndpoints({
  endpoints: (build) => ({
    getPages: build.infiniteQuery<Page, Visit, Position | null>({
      infiniteQueryOptions: { initialPageParam: null, getNextPageParam: ({ older }) => older },
      queryFn: fromService((service, { queryArg, pageParam }, signal) =>
        service.loadMessages(queryArg.chatId, pageParam ?? undefined, signal),
      ),
    }),
    getLiveMessages: build.query<LiveMessages, Visit>({
      queryFn: () => ({ data: liveAdapter.getInitialState() }),
      onCacheEntryAdded: ({ chatId }, lifecycle) =>
        streamEvents(lifecycle, 'messageChanged', ({ message }) => {
          if (message.chatId !== chatId) return;
          lifecycle.updateCachedData((live) => void liveAdapter.setOne(live, message));
        }),
    }),
    retryMessage: build.mutation<void, number>({
      queryFn: fromService((service, messageId) => service.retryMessage(messageId)),
    }),
    setReading: build.mutation<void, { chatId: string; reading: boolean }>({
      queryFn: fromService((service, { chatId, reading }) => service.setReading(chatId, reading)),
    }),
  }),
});

export const { useGetPagesInfiniteQuery, useGetLiveMessagesQuery, useRetryMessageMutation } = messagesApi;

/** Both entries as one log. Where both have a message, the event's copy wins. */
export function joinMessages(
  live: LiveMessages | undefined,
  pages: readonly Page[] = [],
): readonly Message[] {
  const history = {
    messages: pages.toReversed().flatMap(({ messages }) => messages),
    older: pages.at(-1)?.older,
  };
  return shownMessages(withPage({ messages: live ? selectAll(live) : [], loaded: false }, history));
}
