// A conversation stays in the store after it closes, and events keep it current.
// That costs memory, and buys messages on screen at once when it opens again.

import {
  createEntityAdapter,
  createSelector,
  createSlice,
  type EntityState,
  type PayloadAction,
} from '@reduxjs/toolkit';
import { byPosition, type Message, type Position } from '../../shared/model/message.ts';
import { PAGE_SIZE, shownMessages } from '../../shared/model/timeline.ts';
import { chatKey } from './chatKey.ts';
import { messageChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk, type AppThunk } from './thunks.ts';

interface Conversation extends EntityState<Message, number> {
  older?: Position;
  status: 'idle' | 'loading' | 'failed';
  error?: string;
  /** Whether this visit's first page has come. Until it has, the messages are a cache. */
  loaded: boolean;
  /** What events brought while waiting for that page: the only messages to show if it fails. */
  heard: number[];
}

const adapter = createEntityAdapter<Message>({ sortComparer: byPosition });
const unopened: Conversation = adapter.getInitialState({ status: 'loading', loaded: false, heard: [] });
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
      const conversation = state[chatKey(chatId)];
      if (!conversation) return;
      const { ids, entities, older } = conversation;
      // The next visit opens on the newest page, as a first visit does.
      const first = ids.length > PAGE_SIZE ? entities[ids.at(-PAGE_SIZE) ?? 0] : older;
      conversation.older = first && { id: first.id, sentAt: first.sentAt };
      Object.assign(conversation, { status: 'idle', error: undefined, loaded: false, heard: [] });
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(fetchPage.pending, (state, { meta }) => {
        const key = chatKey(meta.arg.chatId);
        state[key] = { ...(state[key] ?? unopened), status: 'loading', error: undefined };
      })
      .addCase(fetchPage.fulfilled, (state, { meta, payload }) => {
        const conversation = state[chatKey(meta.arg.chatId)];
        if (!conversation) return;
        adapter.addMany(conversation, payload.messages); // Leaves alone any that an event brought meanwhile.
        Object.assign(conversation, { status: 'idle', older: payload.older, loaded: true });
      })
      .addCase(fetchPage.rejected, (state, { meta, error }) => {
        const conversation = state[chatKey(meta.arg.chatId)];
        if (!conversation || meta.aborted) return;
        Object.assign(conversation, { status: 'failed', error: error.message });
        if (conversation.loaded) return;
        adapter.removeMany(
          conversation,
          conversation.ids.filter((id) => !conversation.heard.includes(id)),
        );
        conversation.older = undefined;
      })
      .addCase(messageChanged, (state, { payload: message }) => {
        const conversation = state[chatKey(message.chatId)];
        if (!conversation) return;
        adapter.setOne(conversation, message);
        if (!conversation.loaded && conversation.status !== 'idle') conversation.heard.push(message.id);
      }),
});

export const { conversationClosed } = messagesSlice.actions;

const selectConversation = (state: RootState, chatId: string): Conversation =>
  state.messages[chatKey(chatId)] ?? unopened;

export const selectMessage = (state: RootState, chatId: string, id: number): Message | undefined =>
  selectConversation(state, chatId).entities[id];

export const selectPaging = createSelector([selectConversation], ({ older, status, error, loaded }) => {
  return { older, status, error, loaded };
});

export const selectShownPositions = createSelector(
  [selectConversation],
  (conversation): readonly Position[] =>
    shownMessages({ messages: adapter.getSelectors().selectAll(conversation), older: conversation.older }),
);
