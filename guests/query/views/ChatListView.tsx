// The chats come from a query and the search from the store. The rows are derived from both while rendering.

import { useQuery } from '@tanstack/react-query';
import { useCallback, useMemo, type ReactNode } from 'react';
import { arrangeChats, totalUnread } from '../../../shared/model/chatList.ts';
import { withDialog, type Place, type Tab } from '../../../shared/model/place.ts';
import { ChatCell } from '../../../shared/views/ChatCell.tsx';
import { ChatListScreen } from '../../../shared/views/ChatListScreen.tsx';
import { inboxOptions } from '../queries/options.ts';
import { useSession, useUi } from '../session.tsx';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly tab: Tab;
  readonly selectedId: string | undefined;
}

export function ChatListView({ tab, selectedId }: Props): ReactNode {
  const { service } = useSession();
  const { data: inbox, error, refetch } = useQuery(inboxOptions(service));
  const query = useUi((ui) => ui.query);
  const fault = useUi((ui) => ui.fault);
  const { setQuery, dismissFault } = useUi((ui) => ui.actions);
  const rows = useMemo(
    () => (inbox ? arrangeChats(inbox.chats, query, tab, inbox.settings.hideGroups) : []),
    [inbox, query, tab],
  );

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
      unread={totalUnread(inbox?.chats ?? [])}
      clock24={inbox?.settings.clock24 ?? false}
      hideGroups={inbox?.settings.hideGroups}
      loaded={inbox !== undefined}
      error={error?.message}
      fault={fault}
      onTab={openTab}
      onQuery={setQuery}
      onDialog={openDialog}
      onTryAgain={() => void refetch()}
      onDismissFault={dismissFault}
    />
  );
}
