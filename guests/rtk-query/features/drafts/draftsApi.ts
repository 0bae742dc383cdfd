// The stored draft is a query, and saving and sending are mutations. The text in the box is in the slice:
// the API tells views of its changes at the next frame, and a controlled input must change with the keystroke.

import type { AppThunk } from '../../app/store.ts';
import { api, fromService, serviceOf } from '../api/api.ts';
import type { Visit } from '../api/useVisit.ts';
import { draftChangedElsewhere, draftClosed, draftEdited, saveFailed, typedEarly } from './draftsSlice.ts';

interface Edit extends Visit {
  readonly text: string;
  readonly isEarly?: boolean;
}

const draftsApi = api.injectEndpoints({
  endpoints: (build) => ({
    /** Null if there is no such chat. */
    getDraft: build.query<string | null, Visit>({
      queryFn: fromService(
        async (service, { chatId }, signal) => (await service.loadDraft(chatId, signal)) ?? null,
      ),
      // These events go to the slice, so they need not wait for the reply.
      async onCacheEntryAdded({ chatId, visitId }, lifecycle) {
        const listening = new AbortController();
        serviceOf(lifecycle).subscribe((event) => {
          if (event.type === 'draftChanged' && event.chatId === chatId)
            lifecycle.dispatch(draftChangedElsewhere({ visitId, text: event.text }));
        }, listening.signal);
        await lifecycle.cacheEntryRemoved;
        listening.abort();
        lifecycle.dispatch(draftClosed(visitId));
      },
    }),
    saveDraft: build.mutation<void, Edit>({
      queryFn: fromService((service, { chatId, text }) => service.saveDraft(chatId, text)),
    }),
    addToDraft: build.mutation<void, Edit>({
      queryFn: fromService((service, { chatId, text }) => service.addToDraft(chatId, text)),
    }),
    sendMessage: build.mutation<void, Edit>({
      queryFn: fromService((service, { chatId, text, isEarly }) =>
        service.sendMessage(chatId, text, { keepDraft: isEarly }),
      ),
    }),
  }),
});

export const { useGetDraftQuery } = draftsApi;
const { saveDraft, sendMessage } = draftsApi.endpoints;
export const { addToDraft } = draftsApi.endpoints;

// Thunks and not mutation hooks, since a hook reports only its latest call, and an earlier one may still fail.
export function editDraft(edit: Edit): AppThunk<Promise<void>> {
  return async (dispatch) => {
    dispatch(draftEdited(edit));
    const { error } = await dispatch(saveDraft.initiate(edit, { track: false }));
    if (error) dispatch(saveFailed({ ...edit, error: error.message }));
  };
}

export function sendDraft(edit: Edit): AppThunk<Promise<void>> {
  return async (dispatch) => {
    const emptied = { ...edit, text: '' };
    dispatch(edit.isEarly ? typedEarly(emptied) : draftEdited(emptied));
    const { error } = await dispatch(sendMessage.initiate(edit, { track: false }));
    if (error) dispatch(saveFailed({ ...edit, error: error.message }));
  };
}
