// The root view provides the store, and reads from the URL which screens to show.

import { observer } from 'mobx-react-lite';
import { Fragment, useMemo, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { placeOf, urlOf } from '../../../shared/model/place.ts';
import { Layout } from '../../../shared/views/Layout.tsx';
import { useAnimatedPlace } from '../../../shared/views/useAnimatedPlace.ts';
import type { ChatStore } from '../stores/ChatStore.ts';
import { ChatDetailView } from './ChatDetailView.tsx';
import { ChatInfoView } from './ChatInfoView.tsx';
import { ChatListView } from './ChatListView.tsx';
import { NewChatView } from './NewChatView.tsx';
import { NotFoundView } from './NotFoundView.tsx';
import { SettingsView } from './SettingsView.tsx';
import { StoreContext } from './useStore.ts';

export const AppView = observer(function AppView({ store }: { readonly store: ChatStore }): ReactNode {
  const location = useLocation();
  const place = useAnimatedPlace(useMemo(() => placeOf(location), [location]));
  const { tab, chatId, info, dialog, unknownPath } = place;
  const beneath = { tab, chatId, info, unknownPath };
  const missing = chatId !== undefined && store.loaded && !store.chats.has(chatId);

  return (
    <StoreContext value={store}>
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
    </StoreContext>
  );
});
