// The root view holds what two screens share, and reads from the URL which screens to show.

import { Fragment, useMemo, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { placeOf, urlOf } from '../../../shared/model/place.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { Layout } from '../../../shared/views/Layout.tsx';
import { useAnimatedPlace } from '../../../shared/views/useAnimatedPlace.ts';
import { ChatDetailView } from './ChatDetailView.tsx';
import { ChatInfoView } from './ChatInfoView.tsx';
import { ChatListView } from './ChatListView.tsx';
import { NewChatView } from './NewChatView.tsx';
import { NotFoundView } from './NotFoundView.tsx';
import { SettingsView } from './SettingsView.tsx';
import { useInbox } from './useInbox.ts';

export function AppView({ service }: { readonly service: ChatService }): ReactNode {
  const [inbox, dispatch] = useInbox(service);
  const location = useLocation();
  const place = useAnimatedPlace(useMemo(() => placeOf(location), [location]));
  const { tab, chatId, info, dialog, unknownPath } = place;
  const beneath = { tab, chatId, info, unknownPath };
  const chat = inbox.chats.find(({ id }) => id === chatId);
  const missing = chatId !== undefined && inbox.loaded && !chat;

  return (
    <Layout
      dialog={
        <>
          {dialog === 'settings' && (
            <SettingsView service={service} saved={inbox.settings} beneath={beneath} />
          )}
          {dialog === 'new-chat' && <NewChatView service={service} dispatch={dispatch} beneath={beneath} />}
        </>
      }
    >
      <ChatListView service={service} inbox={inbox} dispatch={dispatch} tab={tab} selectedId={chatId} />
      <Fragment key={urlOf({ tab, chatId, unknownPath })}>
        {(missing || unknownPath) && <NotFoundView what={missing ? 'Chat' : 'Page'} tab={tab} />}
        {chatId !== undefined && !missing && (
          <>
            <ChatDetailView
              service={service}
              chatId={chatId}
              place={place}
              title={chat?.title}
              clock24={inbox.settings?.clock24 ?? false}
            />
            {info && <ChatInfoView service={service} tab={tab} chatId={chatId} chat={chat} />}
          </>
        )}
      </Fragment>
    </Layout>
  );
}
