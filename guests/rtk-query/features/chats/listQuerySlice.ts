// The search and sort are the client's own, so they are a slice. A selector joins them to the cached chats.

import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { arrangeChats, defaultQuery, type ListQuery } from '../../../../shared/model/chatList.ts';
import type { Tab } from '../../../../shared/model/place.ts';
import type { RootState } from '../../app/store.ts';
import { selectSettings } from '../settings/settingsApi.ts';
import { selectAllChats } from './chatsApi.ts';

export const listQuerySlice = createSlice({
  name: 'listQuery',
  initialState: defaultQuery,
  reducers: {
    queryChanged: (_query, { payload }: PayloadAction<ListQuery>) => payload,
  },
});

export const { queryChanged } = listQuerySlice.actions;

export const selectQuery = (state: RootState): ListQuery => state.listQuery;

/** Empty until the settings have loaded, or hidden groups would show for a moment. */
export const selectListedChats = createSelector(
  [selectAllChats, selectQuery, (_state: RootState, tab: Tab) => tab, selectSettings],
  (chats, query, tab, settings) => (settings ? arrangeChats(chats, query, tab, settings.hideGroups) : []),
);
