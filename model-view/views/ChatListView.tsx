// The view keeps its own search and sort, derives the rows while it renders, and calls the service itself.

import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { arrangeChats, defaultQuery, totalUnread } from '../../shared/model/chatList.ts';
import { withDialog, type Place, type Tab } from '../../shared/model/place.ts';
import { defaultSettings } from '../../shared/model/settings.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { ChatCell } from '../../shared/views/ChatCell.tsx';
import { ChatListScreen } from '../../shared/views/ChatListScreen.tsx';
import type { Inbox, InboxAction } from './useInbox.ts';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly inbox: Inbox;
  readonly dispatch: (action: InboxAction) => void;
  readonly tab: Tab;
  readonly selectedId: string | undefined;
}

export function ChatListView({ service, inbox, dispatch, tab, selectedId }: Props): ReactNode {
  const { chats, settings: { hideGroups, clock24 } = defaultSettings } = inbox;
  const [query, setQuery] = useState(defaultQuery);
  const rows = useMemo(() => arrangeChats(chats, query, tab, hideGroups), [chats, query, tab, hideGroups]);

  const { open } = useNavigation();
  const openTab = useCallback((to: Tab) => open({ tab: to }), [open]);
  const openChat = useCallback((chatId: string) => open({ tab, chatId }), [open, tab]);
  const openDialog = useCallback(
    (dialog: Place['dialog']) => open((here) => withDialog(here, dialog)),
    [open],
  );
  const favourite = useCallback((id: string, on: boolean) => void service.setFavourite(id, on), [service]);

  return (
    <ChatListScreen
      rows={rows}
      renderRow={(chat) => (
        <ChatCell
          chat={chat}
          tab={tab}
          selected={chat.id === selectedId}
          onOpen={openChat}
          onFavourite={favourite}
        />
      )}
      tab={tab}
      query={query}
      unread={totalUnread(chats)}
      clock24={clock24}
      hideGroups={hideGroups}
      loaded={inbox.loaded}
      error={inbox.error}
      fault={inbox.fault}
      onTab={openTab}
      onQuery={setQuery}
      onDialog={openDialog}
      onTryAgain={inbox.loadAgain}
      onDismissFault={() => dispatch({ type: 'faultDismissed' })}
    />
  );
}
