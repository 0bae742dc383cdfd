// Events keep the cache current, so nothing in it goes stale, and nothing is fetched twice.

import { QueryClient, type DataTag, type QueryKey } from '@tanstack/react-query';
import { withChat } from '../../../shared/model/chatList.ts';
import { withMessage, type Timeline } from '../../../shared/model/timeline.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { chatsOptions, settingsOptions } from './options.ts';

export interface Cache {
  readonly client: QueryClient;
}

export function createCache(service: ChatService, lifetime?: AbortSignal): Cache {
  const client = new QueryClient({
    defaultOptions: {
      // The policies of every app: keep nothing that has closed, and retry only when the user asks.
      queries: {
        staleTime: Infinity,
        gcTime: 0,
        retry: false,
        retryOnMount: false,
        refetchOnWindowFocus: false,
        networkMode: 'always',
      },
      mutations: { networkMode: 'always' },
    },
  });

  service.subscribe((event) => {
    if (event.type === 'chatChanged')
      updateQuery(client, chatsOptions(service).queryKey, (chats) => withChat(chats, event.chat));
    if (event.type === 'settingsChanged')
      updateQuery(client, settingsOptions(service).queryKey, () => event.settings);
    if (event.type === 'messageChanged')
      client.setQueriesData<Timeline>(
        { queryKey: ['live', { chatId: event.message.chatId }] },
        (live) => live && withMessage(live, event.message),
      );
  }, lifetime);
  return { client };
}

/** A reply replaces whatever its query holds, so a change that overtakes a reply waits for it. */
export function updateQuery<Data>(
  client: QueryClient,
  queryKey: DataTag<QueryKey, Data, Error>,
  change: (data: Data) => Data,
): void {
  const update = (): unknown => client.setQueryData<Data>(queryKey, (data) => data && change(data));
  const query = client.getQueryCache().find({ queryKey });
  // If the read fails, there is nothing to update, and the next read will have the change in it.
  if (query?.state.fetchStatus === 'fetching') query.promise?.then(update, () => {});
  else update();
}
