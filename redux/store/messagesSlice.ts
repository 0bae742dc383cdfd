// A conversation is in the store from its first request until it closes. Events for any other pass by.

import {
  createEntityAdapter,
  createSelector,
  createSlice,
  type EntityState,
  type PayloadAction,
} from '@reduxjs/toolkit';
import { byPosition, type Message, type Position } from '../../shared/model/message.ts';
import { shownMessages } from '../../shared/model/timeline.ts';
import { chatKey } from './chatKey.ts';
import { messageChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk, type AppThunk } from './thunks.ts';

interface Paging {
  status: 'idle' | 'loading' | 'failed';
  error?: string;
  /** Whether the first page has come. */
  loaded: boolean;
  older?: Position;
}

type Conversation = EntityState<Message, number> & { paging: Paging };

const messagesAdapter = createEntityAdapter<Message>({ sortComparer: byPosition });
const newConversation = (): Conversation =>
  messagesAdapter.getInitialState({ paging: { status: 'loading', loaded: false } });
const unopened = newConversation();
const initialState: Record<string, Conversation> = {};

export const fetchPage = createAppAsyncThunk(
  'messages/fetchPage',
  ({ chatId, before }: { chatId: string; before?: Position }, { extra: service, signal }) =>
    service.loadMessages(chatId, before, signal),
);

export function retryMessage(messageId: number): AppThunk {
  return (_dispatch, _getState, service) => void service.retryMessage(messageId);
}

export const messagesSlice = createSlice({
  name: 'messages',
  initialState,
  reducers: {
    conversationClosed(state, { payload: chatId }: PayloadAction<string>) {
      delete state[chatKey(chatId)];
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(fetchPage.pending, (state, { meta }) => {
        const { paging } = (state[chatKey(meta.arg.chatId)] ??= newConversation());
        paging.status = 'loading';
        delete paging.error;
      })
      .addCase(fetchPage.fulfilled, (state, { meta, payload }) => {
        const conversation = state[chatKey(meta.arg.chatId)];
        if (!conversation) return;
        // This leaves alone a message that an event has brought, which is newer.
        messagesAdapter.addMany(conversation, payload.messages);
        conversation.paging = { status: 'idle', loaded: true, older: payload.older };
      })
      .addCase(fetchPage.rejected, (state, { meta, error }) => {
        const paging = state[chatKey(meta.arg.chatId)]?.paging;
        if (!paging || meta.aborted) return;
        paging.status = 'failed';
        paging.error = error.message;
      })
      .addCase(messageChanged, (state, { payload: message }) => {
        const conversation = state[chatKey(message.chatId)];
        if (conversation) messagesAdapter.setOne(conversation, message);
      }),
});

export const { conversationClosed } = messagesSlice.actions;

const { selectAll } = messagesAdapter.getSelectors();
const selectConversation = (state: RootState, chatId: string): Conversation =>
  state.messages[chatKey(chatId)] ?? unopened;

export const selectPaging = (state: RootState, chatId: string): Paging =>
  selectConversation(state, chatId).paging;

export const selectShownMessages = createSelector([selectConversation], (conversation) =>
  shownMessages({ messages: selectAll(conversation), older: conversation.paging.older }),
);
