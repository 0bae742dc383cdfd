// The URL says which screens to show. Each screen then asks for its own data.

import { Fragment, useMemo, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { placeOf, urlOf } from '../../../shared/model/place.ts';
import { Layout } from '../../../shared/views/Layout.tsx';
import { useAnimatedPlace } from '../../../shared/views/useAnimatedPlace.ts';
import { useChat } from '../queries/hooks.ts';
import { ChatDetailView } from './ChatDetailView.tsx';
import { ChatInfoView } from './ChatInfoView.tsx';
import { ChatListView } from './ChatListView.tsx';
import { NewChatView } from './NewChatView.tsx';
import { NotFoundView } from './NotFoundView.tsx';
import { SettingsView } from './SettingsView.tsx';

export function AppView(): ReactNode {
  const location = useLocation();
  const place = useAnimatedPlace(useMemo(() => placeOf(location), [location]));
  const { tab, chatId, info, dialog, unknownPath } = place;
  const beneath = { tab, chatId, info, unknownPath };
  const missing = useChat(chatId, (chat) => chatId !== undefined && !chat);

  return (
    <Layout
      dialog={
        <>
          {dialog === 'settings' && <SettingsView beneath={beneath} />}
          {dialog === 'new-chat' && <NewChatView beneath={beneath} />}
        </>
      }
    >
      <ChatListView tab={tab} selectedId={chatId} />
      <Fragment key={urlOf({ tab, chatId, unknownPath })}>
        {(missing || unknownPath) && <NotFoundView what={missing ? 'Chat' : 'Page'} tab={tab} />}
        {chatId !== undefined && !missing && (
          <>
            <ChatDetailView chatId={chatId} place={place} />
            {info && <ChatInfoView tab={tab} chatId={chatId} />}
          </>
        )}
      </Fragment>
    </Layout>
  );
}
