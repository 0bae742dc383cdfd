// The root view holds what two screens share, and reads from the URL which screens to show.

import { useMemo, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { placeOf, urlOf } from '../../shared/model/place.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { Layout } from '../../shared/views/Layout.tsx';
import { ChatDetailView } from './ChatDetailView.tsx';
import { ChatListView } from './ChatListView.tsx';
import { NotFoundView } from './NotFoundView.tsx';
import { useInbox } from './useInbox.ts';

export function AppView({ service }: { readonly service: ChatService }): ReactNode {
  const [inbox, dispatch] = useInbox(service);
  const location = useLocation();
  const place = useMemo(() => placeOf(location), [location]);
  const { tab, chatId, unknownPath } = place;
  const chat = inbox.chats.find(({ id }) => id === chatId);
  const missing = chatId !== undefined && inbox.loaded && !chat;

  return (
    <Layout>
      <ChatListView service={service} inbox={inbox} dispatch={dispatch} tab={tab} selectedId={chatId} />
      {(missing || unknownPath) && (
        <NotFoundView key={urlOf({ tab, chatId, unknownPath })} what={missing ? 'Chat' : 'Page'} tab={tab} />
      )}
      {chatId !== undefined && !missing && (
        <ChatDetailView
          key={`${tab}/${chatId}`}
          service={service}
          chatId={chatId}
          place={place}
          title={chat?.title}
          clock24={inbox.settings?.clock24 ?? false}
        />
      )}
    </Layout>
  );
}
