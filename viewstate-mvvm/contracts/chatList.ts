// A screen's contract: the state that its view shows, and the inputs that it can send.
// The view and the view model both depend on this, and not on each other.

import type { Chat } from '../../shared/model/chat.ts';
import type { ListQuery } from '../../shared/model/chatList.ts';
import type { Tab } from '../../shared/model/place.ts';

export interface ChatListState {
  readonly chats: readonly Chat[];
  readonly tab: Tab;
  readonly selectedId?: string;
  readonly query: ListQuery;
  readonly unread: number;
  readonly clock24: boolean;
  readonly hideGroups?: boolean;
  readonly loaded: boolean;
  readonly error?: string;
  readonly fault?: string;
}

export type ChatListInput =
  | { readonly type: 'queryChanged'; readonly query: ListQuery }
  | { readonly type: 'favouriteToggled'; readonly chatId: string; readonly favourite: boolean }
  | { readonly type: 'chatChosen'; readonly chatId: string }
  | { readonly type: 'tabChosen'; readonly tab: Tab }
  | { readonly type: 'newChatPressed' | 'settingsPressed' | 'tryAgainPressed' | 'faultDismissed' };
