// The only state here is the search and sort. The rows are computed, so nothing has to remember to update them.

import { makeAutoObservable, observableRef } from 'mobx';
import type { Chat } from '../../../shared/model/chat.ts';
import { arrangeChats, defaultQuery, totalUnread, type ListQuery } from '../../../shared/model/chatList.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class ChatListViewModel {
  query = defaultQuery;

  constructor(readonly store: ChatStore) {
    makeAutoObservable(this, { query: observableRef, store: false });
  }

  // The tab belongs to the URL, so each tab has a computed value. Only the one that the view reads is kept current.
  get all(): readonly Chat[] {
    return arrangeChats(this.store.allChats, this.query, 'all', this.store.hideGroups);
  }

  get favourites(): readonly Chat[] {
    return arrangeChats(this.store.allChats, this.query, 'favourites', this.store.hideGroups);
  }

  get unread(): number {
    return totalUnread(this.store.allChats);
  }

  setQuery = (query: ListQuery): void => {
    this.query = query;
  };

  setFavourite = (chatId: string, favourite: boolean): void => {
    void this.store.service.setFavourite(chatId, favourite);
  };
}
