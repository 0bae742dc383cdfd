// The only state here is the search and sort. The rows are computed, so nothing has to remember to update them.

import { computedStruct, makeAutoObservable, observableRef } from 'mobx';
import { arrangeChats, defaultQuery, totalUnread, type ListQuery } from '../../../shared/model/chatList.ts';
import type { Tab } from '../../../shared/model/place.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class ChatListViewModel {
  query = defaultQuery;

  constructor(readonly store: ChatStore) {
    makeAutoObservable(
      this,
      { query: observableRef, all: computedStruct, favourites: computedStruct, store: false },
      { autoBind: true },
    );
  }

  // The tab belongs to the URL, so each tab has a computed value. Only the one that the view reads is kept current.
  // They are lists of ids, compared by their contents, so a change that moves no chat stops here.
  get all(): readonly string[] {
    return this.idsOn('all');
  }

  get favourites(): readonly string[] {
    return this.idsOn('favourites');
  }

  get unread(): number {
    return totalUnread(this.store.allChats);
  }

  setQuery(query: ListQuery): void {
    this.query = query;
  }

  setFavourite(chatId: string, favourite: boolean): void {
    void this.store.service.setFavourite(chatId, favourite);
  }

  private idsOn(tab: Tab): string[] {
    return arrangeChats(this.store.allChats, this.query, tab, this.store.hideGroups).map(({ id }) => id);
  }
}
