// A draft is in the store while its conversation is open. The thunk that sends it empties it as it begins.

import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { describe } from '../../shared/model/text.ts';
import { chatKey } from './chatKey.ts';
import { conversationClosed } from './messagesSlice.ts';
import { draftChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk, type AppThunk } from './thunks.ts';

interface Draft {
  /** Absent until the stored draft has loaded. */
  readonly text?: string;
  /** What is typed before then. To save it would overwrite the stored draft. */
  readonly early?: string;
  readonly error?: string;
}

interface Edit {
  readonly chatId: string;
  readonly text: string;
}

const unloaded: Draft = {};
const initialState: Record<string, Draft> = {};

export const fetchDraft = createAppAsyncThunk(
  'drafts/fetchDraft',
  (chatId: string, { extra: service, signal }) => service.loadDraft(chatId, signal),
);

export const sendDraft = createAppAsyncThunk(
  'drafts/sendDraft',
  ({ chatId, text, isEarly }: Edit & { isEarly?: boolean }, { extra: service }) =>
    service.sendMessage(chatId, text, { keepDraft: isEarly }),
);

/** A plain thunk, so that a keystroke is one action. */
export function editDraft({ chatId, text }: Edit): AppThunk {
  return (dispatch, _getState, service) => {
    dispatch(draftEdited({ chatId, text }));
    service
      .saveDraft(chatId, text)
      .catch((error: unknown) => dispatch(saveFailed({ chatId, error: describe(error) })));
  };
}

export function addToDraft({ chatId, text }: Edit): AppThunk {
  return (_dispatch, _getState, service) => void service.addToDraft(chatId, text);
}

export const draftsSlice = createSlice({
  name: 'drafts',
  initialState,
  reducers: {
    draftEdited(state, { payload }: PayloadAction<Edit>) {
      state[chatKey(payload.chatId)] = { text: payload.text };
    },
    typedEarly(state, { payload }: PayloadAction<Edit>) {
      (state[chatKey(payload.chatId)] ??= {}).early = payload.text;
    },
    saveFailed(state, { payload }: PayloadAction<{ chatId: string; error: string }>) {
      const draft = state[chatKey(payload.chatId)];
      if (draft) draft.error = payload.error;
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(fetchDraft.pending, (state, { meta }) => {
        (state[chatKey(meta.arg)] ??= {}).error = undefined;
      })
      .addCase(fetchDraft.fulfilled, (state, { meta, payload }) => {
        const draft = state[chatKey(meta.arg)];
        if (draft) draft.text ??= payload;
      })
      .addCase(fetchDraft.rejected, (state, { meta, error }) => {
        const draft = state[chatKey(meta.arg)];
        if (draft && !meta.aborted) draft.error = error.message;
      })
      .addCase(sendDraft.pending, (state, { meta }) => {
        const key = chatKey(meta.arg.chatId);
        state[key] = meta.arg.isEarly ? { ...state[key], early: '' } : { text: '' };
      })
      .addCase(sendDraft.rejected, (state, { meta, error }) => {
        const draft = state[chatKey(meta.arg.chatId)];
        if (draft) draft.error = error.message;
      })
      .addCase(draftChanged, (state, { payload }) => {
        const draft = state[chatKey(payload.chatId)];
        if (draft) draft.text = payload.text;
      })
      .addCase(conversationClosed, (state, { payload: chatId }) => {
        delete state[chatKey(chatId)];
      }),
});

const { draftEdited, saveFailed } = draftsSlice.actions;
export const { typedEarly } = draftsSlice.actions;

export const selectDraft = (state: RootState, chatId: string): Draft =>
  state.drafts[chatKey(chatId)] ?? unloaded;
