// Events keep the cache current, so nothing in it goes stale, and nothing is fetched twice.

import { QueryCache, QueryClient } from '@tanstack/react-query';
import { withChat } from '../../../shared/model/chatList.ts';
import { withMessage, type Timeline } from '../../../shared/model/timeline.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { inboxOptions, type Inbox } from './options.ts';

type Change = (inbox: Inbox) => Inbox;

export interface Cache {
  readonly client: QueryClient;
  readonly updateInbox: (change: Change) => void;
}

export function createCache(service: ChatService, lifetime?: AbortSignal): Cache {
  /** Changes that overtook the inbox's reply, which would have overwritten them. */
  const early: Change[] = [];
  const client = new QueryClient({
    queryCache: new QueryCache({ onSuccess: () => early.splice(0).forEach(updateInbox) }),
    defaultOptions: {
      // The policies of every app: keep nothing that has closed, and retry only when the user asks.
      // Structural sharing matches by index, so it would copy every chat that changes its place.
      queries: {
        staleTime: Infinity,
        gcTime: 0,
        retry: false,
        retryOnMount: false,
        refetchOnWindowFocus: false,
        networkMode: 'always',
        structuralSharing: false,
      },
      mutations: { networkMode: 'always' },
    },
  });

  function updateInbox(change: Change): void {
    const { queryKey } = inboxOptions(service);
    const inbox = client.getQueryData(queryKey);
    if (inbox) client.setQueryData(queryKey, change(inbox));
    else early.push(change);
  }

  service.subscribe((event) => {
    if (event.type === 'chatChanged')
      updateInbox((inbox) => ({ ...inbox, chats: withChat(inbox.chats, event.chat) }));
    if (event.type === 'settingsChanged') updateInbox((inbox) => ({ ...inbox, settings: event.settings }));
    if (event.type === 'messageChanged')
      client.setQueriesData<Timeline>(
        { queryKey: ['live', { chatId: event.message.chatId }] },
        (live) => live && withMessage(live, event.message),
      );
  }, lifetime);
  return { client, updateInbox };
}
