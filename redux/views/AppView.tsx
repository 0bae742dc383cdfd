// The URL, and not the store, says which screens to show. Each screen then selects its own data.

import { useMemo, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { placeOf, urlOf } from '../../shared/model/place.ts';
import { Layout } from '../../shared/views/Layout.tsx';
import { selectIsMissing } from '../store/chatsSlice.ts';
import { useAppSelector } from '../store/hooks.ts';
import { ChatDetailView } from './ChatDetailView.tsx';
import { ChatListView } from './ChatListView.tsx';
import { NotFoundView } from './NotFoundView.tsx';

export function AppView(): ReactNode {
  const location = useLocation();
  const place = useMemo(() => placeOf(location), [location]);
  const { tab, chatId, unknownPath } = place;
  const missing = useAppSelector((state) => selectIsMissing(state, chatId));

  return (
    <Layout>
      <ChatListView tab={tab} selectedId={chatId} />
      {(missing || unknownPath) && (
        <NotFoundView key={urlOf({ tab, chatId, unknownPath })} what={missing ? 'Chat' : 'Page'} tab={tab} />
      )}
      {chatId !== undefined && !missing && (
        <ChatDetailView key={`${tab}/${chatId}`} chatId={chatId} place={place} />
      )}
    </Layout>
  );
}
