// What is being typed is the client's own, so it is a slice. Once a visit has text here, that hides the stored draft.

import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

interface Draft {
  text?: string;
  /** What is typed before the stored draft has loaded. To save it would overwrite that draft. */
  early?: string;
  error?: string;
}

type DraftAction<Fields> = PayloadAction<{ visitId: string } & Fields>;

const initialState: Record<string, Draft> = {};

export const draftsSlice = createSlice({
  name: 'drafts',
  initialState,
  reducers: {
    draftEdited(drafts, { payload }: DraftAction<{ text: string }>) {
      drafts[payload.visitId] = { text: payload.text };
    },
    typedEarly(drafts, { payload }: DraftAction<{ text: string }>) {
      drafts[payload.visitId] = { ...drafts[payload.visitId], early: payload.text };
    },
    draftChangedElsewhere(drafts, { payload }: DraftAction<{ text: string }>) {
      drafts[payload.visitId] = { ...drafts[payload.visitId], text: payload.text };
    },
    saveFailed(drafts, { payload }: DraftAction<{ error?: string }>) {
      const draft = drafts[payload.visitId];
      if (draft) draft.error = payload.error;
    },
    draftClosed(drafts, { payload: visitId }: PayloadAction<string>) {
      delete drafts[visitId];
    },
  },
  selectors: { selectDraft: (drafts, visitId: string): Draft | undefined => drafts[visitId] },
});

export const { draftEdited, draftChangedElsewhere, typedEarly, saveFailed, draftClosed } =
  draftsSlice.actions;
export const { selectDraft } = draftsSlice.selectors;
