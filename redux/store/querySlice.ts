// The store holds only the search and sort. The list is derived from them by a memoised selector.

import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { arrangeChats, defaultQuery, type ListQuery } from '../../shared/model/chatList.ts';
import type { Tab } from '../../shared/model/place.ts';
import { selectAllChats } from './chatsSlice.ts';
import { selectHideGroups } from './settingsSlice.ts';
import type { RootState } from './store.ts';

export const querySlice = createSlice({
  name: 'query',
  initialState: defaultQuery,
  reducers: {
    queryChanged: (_query, { payload }: PayloadAction<ListQuery>) => payload,
  },
});

export const { queryChanged } = querySlice.actions;

export const selectQuery = (state: RootState): ListQuery => state.query;

export const selectListedIds = createSelector(
  [selectAllChats, selectQuery, (_state: RootState, tab: Tab) => tab, selectHideGroups],
  (chats, query, tab, hideGroups) => arrangeChats(chats, query, tab, hideGroups).map(({ id }) => id),
);
