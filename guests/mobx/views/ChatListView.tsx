// The list reads only ids, and each row is an observer that reads its own chat, so a change to one chat renders one row.
// The shared views are not observers, so they are handed plain values.

import { observer } from 'mobx-react-lite';
import { useCallback, useState, type ReactNode } from 'react';
import { withDialog, type Place, type Tab } from '../../../shared/model/place.ts';
import { ChatCell } from '../../../shared/views/ChatCell.tsx';
import { ChatListScreen } from '../../../shared/views/ChatListScreen.tsx';
import { ChatListViewModel } from '../view-models/ChatListViewModel.ts';
import { useNavigation } from './useNavigation.ts';
import { useStore } from './useStore.ts';

interface Props {
  readonly tab: Tab;
  readonly selectedId: string | undefined;
}

export const ChatListView = observer(function ChatListView({ tab, selectedId }: Props): ReactNode {
  const store = useStore();
  const [viewModel] = useState(() => new ChatListViewModel(store));

  const { open } = useNavigation();
  const openTab = useCallback((to: Tab) => open({ tab: to }), [open]);
  const openChat = useCallback((chatId: string) => open({ tab, chatId }), [open, tab]);
  const openDialog = useCallback(
    (dialog: Place['dialog']) => open((here) => withDialog(here, dialog)),
    [open],
  );

  return (
    <ChatListScreen
      rows={tab === 'all' ? viewModel.all : viewModel.favourites}
      renderRow={(id) => (
        <ChatRow
          id={id}
          tab={tab}
          selected={id === selectedId}
          onOpen={openChat}
          onFavourite={viewModel.setFavourite}
        />
      )}
      tab={tab}
      query={viewModel.query}
      unread={viewModel.unread}
      clock24={store.clock24}
      hideGroups={store.hideGroups}
      loaded={store.loaded}
      error={store.error}
      fault={store.fault}
      onTab={openTab}
      onQuery={viewModel.setQuery}
      onDialog={openDialog}
      onTryAgain={store.load}
      onDismissFault={store.dismissFault}
    />
  );
});

interface RowProps {
  readonly id: string;
  readonly tab: Tab;
  readonly selected: boolean;
  readonly onOpen: (chatId: string) => void;
  readonly onFavourite: (chatId: string, favourite: boolean) => void;
}

const ChatRow = observer(function ChatRow({ id, ...cell }: RowProps): ReactNode {
  const chat = useStore().chats.get(id);
  return chat && <ChatCell chat={chat} {...cell} />;
});
