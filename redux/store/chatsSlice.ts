// Each chat is stored once, and found by its id. Every screen that shows it selects it from here.

import { createSelector, createSlice, freeze, original, type Draft } from '@reduxjs/toolkit';
import type { Chat } from '../../shared/model/chat.ts';
import { totalUnread } from '../../shared/model/chatList.ts';
import { chatKey } from './chatKey.ts';
import { chatChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk, type AppThunk } from './thunks.ts';

/** An array and an index, because every message copies the table, and an array is far quicker to copy than an object. */
interface Chats {
  all: readonly Chat[];
  indexes: Readonly<Record<string, number>>;
  loaded: boolean;
  error?: string;
}

const initialState: Chats = { all: [], indexes: {}, loaded: false };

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
      .addCase(fetchInbox.fulfilled, (state, { payload }) =>
        freeze({ ...withNew(state, payload.chats), loaded: true }),
      )
      .addCase(fetchInbox.rejected, (state, { error }) => {
        state.error = error.message;
      })
      .addCase(createChat.fulfilled, (state, { payload }) => withNew(state, [payload])) // Its event may be still to come.
      .addCase(chatChanged, (state, { payload: chat }) => {
        const chats: Chats = original(state);
        const index = chats.indexes[chatKey(chat.id)];
        // Frozen already, or Immer would visit every chat.
        return index === undefined
          ? withNew(state, [chat])
          : freeze({ ...chats, all: chats.all.with(index, chat) });
      }),
});

/** Leaves alone any chat that is known, since an event may have brought something newer. */
function withNew(state: Draft<Chats>, found: readonly Chat[]): Chats {
  const chats: Chats = original(state);
  const all = [...chats.all, ...found.filter(({ id }) => !(chatKey(id) in chats.indexes))];
  const indexes = Object.fromEntries(all.map(({ id }, index) => [chatKey(id), index]));
  return freeze({ ...chats, all, indexes });
}

export const selectAllChats = (state: RootState): readonly Chat[] => state.chats.all;
export const selectChat = ({ chats }: RootState, chatId: string): Chat | undefined =>
  chats.all[chats.indexes[chatKey(chatId)] ?? -1];
export const selectTotalUnread = createSelector([selectAllChats], totalUnread);
export const selectChatsLoaded = (state: RootState): boolean => state.chats.loaded;
export const selectChatsError = (state: RootState): string | undefined => state.chats.error;
export const selectIsMissing = (state: RootState, chatId: string | undefined): boolean =>
  chatId !== undefined && state.chats.loaded && !selectChat(state, chatId);
