// Each chat is stored once, and found by its id. Every screen that shows it selects it from here.

import { createEntityAdapter, createSelector, createSlice } from '@reduxjs/toolkit';
import type { Chat } from '../../shared/model/chat.ts';
import { totalUnread } from '../../shared/model/chatList.ts';
import { chatKey } from './chatKey.ts';
import { chatChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk, type AppThunk } from './thunks.ts';

const chatsAdapter = createEntityAdapter({ selectId: (chat: Chat) => chatKey(chat.id) });
const initialState = chatsAdapter.getInitialState<{ loaded: boolean; error?: string }>({ loaded: false });

export const fetchInbox = createAppAsyncThunk(
  'chats/fetchInbox',
  async (_: void, { extra: service, signal }) => {
    const [chats, settings] = await Promise.all([service.loadChats(signal), service.loadSettings(signal)]);
    return { chats, settings };
  },
);

export const createChat = createAppAsyncThunk('chats/createChat', (title: string, { extra: service }) =>
  service.createChat(title),
);

export function setFavourite(chatId: string, favourite: boolean): AppThunk {
  return (_dispatch, _getState, service) => void service.setFavourite(chatId, favourite);
}

export function setReading(chatId: string, reading: boolean): AppThunk {
  return (_dispatch, _getState, service) => void service.setReading(chatId, reading);
}

export const chatsSlice = createSlice({
  name: 'chats',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(fetchInbox.pending, (state) => {
        state.error = undefined;
      })
      // An event may have overtaken a reply, so a reply only adds the chats that are not known yet.
      .addCase(fetchInbox.fulfilled, (state, { payload }) => {
        chatsAdapter.addMany(state, payload.chats);
        state.loaded = true;
      })
      .addCase(fetchInbox.rejected, (state, { error }) => {
        state.error = error.message;
      })
      .addCase(createChat.fulfilled, (state, { payload }) => chatsAdapter.addOne(state, payload))
      .addCase(chatChanged, (state, { payload }) => chatsAdapter.setOne(state, payload)),
});

const { selectAll, selectById } = chatsAdapter.getSelectors((state: RootState) => state.chats);

export const selectAllChats = selectAll;
export const selectChat = (state: RootState, chatId: string): Chat | undefined =>
  selectById(state, chatKey(chatId));
export const selectTotalUnread = createSelector([selectAllChats], totalUnread);
export const selectChatsLoaded = (state: RootState): boolean => state.chats.loaded;
export const selectChatsError = (state: RootState): string | undefined => state.chats.error;
export const selectIsMissing = (state: RootState, chatId: string | undefined): boolean =>
  chatId !== undefined && state.chats.loaded && !selectChat(state, chatId);
