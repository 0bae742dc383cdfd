// The view model holds every chat, and shows its view only those to be listed.
// It says where the user wants to go, and does not know what that looks like.

import type { Chat } from '../../shared/model/chat.ts';
import {
  arrangeChats,
  defaultQuery,
  totalUnread,
  withChat,
  withLoadedChats,
} from '../../shared/model/chatList.ts';
import type { Tab } from '../../shared/model/place.ts';
import { defaultSettings, type Settings } from '../../shared/model/settings.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatEvent, ChatService } from '../../shared/service/ChatService.ts';
import type { ChatListInput, ChatListState } from '../contracts/chatList.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export type ChatListRoute =
  | { readonly name: 'read'; readonly chatId: string }
  | { readonly name: 'filter'; readonly tab: Tab }
  | { readonly name: 'compose' }
  | { readonly name: 'configure' };

export class ChatListViewModel extends BaseViewModel<ChatListState, ChatListInput> {
  private allChats: readonly Chat[] = [];
  /** For the coordinator, which hands them to a screen that it starts. */
  settings?: Settings;

  constructor(
    private readonly service: ChatService,
    private readonly router: Router<ChatListRoute>,
  ) {
    super({ chats: [], tab: 'all', query: defaultQuery, unread: 0, clock24: false, loaded: false });
    service.subscribe((event) => this.receive(event), this.signal);
    void this.load();
  }

  /** For the coordinator: where the user is now. */
  locate(tab: Tab, selectedId: string | undefined): void {
    if (tab === this.state.tab) this.setState({ selectedId });
    else this.arrange({ tab, selectedId });
  }

  /** For the coordinator, which hands it to a conversation that it starts. */
  chat(chatId: string): Chat | undefined {
    return this.allChats.find(({ id }) => id === chatId);
  }

  protected override handle(input: ChatListInput): void {
    switch (input.type) {
      case 'queryChanged':
        return this.arrange({ query: input.query });
      case 'favouriteToggled':
        return void this.service.setFavourite(input.chatId, input.favourite);
      case 'chatChosen':
        return void this.router.trigger({ name: 'read', chatId: input.chatId });
      case 'tabChosen':
        return void this.router.trigger({ name: 'filter', tab: input.tab });
      case 'newChatPressed':
        return void this.router.trigger({ name: 'compose' });
      case 'settingsPressed':
        return void this.router.trigger({ name: 'configure' });
      case 'tryAgainPressed':
        return void this.load();
      case 'faultDismissed':
        return this.setState({ fault: undefined });
    }
  }

  private receive(event: ChatEvent): void {
    if (event.type === 'chatChanged') {
      this.allChats = withChat(this.allChats, event.chat);
      this.arrange();
    }
    if (event.type === 'settingsChanged') {
      this.settings = event.settings;
      this.arrange();
    }
    if (event.type === 'faultOccurred') this.setState({ fault: event.reason });
  }

  private async load(): Promise<void> {
    const { service, signal } = this;
    this.setState({ error: undefined });
    try {
      const [chats, settings] = await Promise.all([service.loadChats(signal), service.loadSettings(signal)]);
      this.allChats = withLoadedChats(this.allChats, chats);
      this.settings ??= settings;
      this.arrange({ loaded: true });
    } catch (error) {
      this.setState({ error: describe(error) });
    }
  }

  private arrange(change: Partial<ChatListState> = {}): void {
    const { query, tab } = { ...this.state, ...change };
    const { hideGroups, clock24 } = this.settings ?? defaultSettings;
    const chats = arrangeChats(this.allChats, query, tab, hideGroups);
    this.setState({ ...change, chats, clock24, hideGroups, unread: totalUnread(this.allChats) });
  }
}
