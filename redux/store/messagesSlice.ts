// A conversation is in the store from its first request until it closes. Events for any other pass by.

import {
  createSelector,
  createSlice,
  freeze,
  original,
  type Draft,
  type PayloadAction,
} from '@reduxjs/toolkit';
import type { Message, Position } from '../../shared/model/message.ts';
import {
  emptyTimeline,
  shownMessages,
  withMessage,
  withPage,
  type Timeline,
} from '../../shared/model/timeline.ts';
import { chatKey } from './chatKey.ts';
import { messageChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk, type AppThunk } from './thunks.ts';

interface Conversation {
  timeline: Timeline;
  status: 'idle' | 'loading' | 'failed';
  error?: string;
}

const unopened: Conversation = { timeline: emptyTimeline, status: 'loading' };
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
        const conversation = (state[chatKey(meta.arg.chatId)] ??= {
          timeline: { messages: [], loaded: false },
          status: 'loading',
        });
        conversation.status = 'loading';
        delete conversation.error;
      })
      .addCase(fetchPage.fulfilled, (state, { meta, payload }) => {
        const conversation = state[chatKey(meta.arg.chatId)];
        if (!conversation) return;
        conversation.status = 'idle';
        update(conversation, (timeline) => withPage(timeline, payload));
      })
      .addCase(fetchPage.rejected, (state, { meta, error }) => {
        const conversation = state[chatKey(meta.arg.chatId)];
        if (!conversation || meta.aborted) return;
        conversation.status = 'failed';
        conversation.error = error.message;
      })
      .addCase(messageChanged, (state, { payload: message }) => {
        const conversation = state[chatKey(message.chatId)];
        if (conversation) update(conversation, (timeline) => withMessage(timeline, message));
      }),
});

/** Reads past Immer's draft, and hands back what is frozen already. Otherwise it would visit every message. */
function update(conversation: Draft<Conversation>, change: (timeline: Timeline) => Timeline): void {
  Object.assign(conversation, { timeline: freeze(change(original(conversation.timeline))) });
}

export const { conversationClosed } = messagesSlice.actions;

const selectConversation = (state: RootState, chatId: string): Conversation =>
  state.messages[chatKey(chatId)] ?? unopened;

export const selectMessage = (state: RootState, chatId: string, id: number): Message | undefined =>
  selectConversation(state, chatId).timeline.messages.findLast((message) => message.id === id);

export const selectPaging = createSelector([selectConversation], ({ timeline, status, error }) => {
  return { older: timeline.older, loaded: timeline.loaded, status, error };
});

export const selectShownPositions = createSelector(
  [(state: RootState, chatId: string) => selectConversation(state, chatId).timeline],
  (timeline): readonly Position[] => shownMessages(timeline),
);
