// The stored draft is a query, and sending is a mutation. The text in the box is in the slice:
// the API tells views of its changes at the next frame, and a controlled input must change with the keystroke.

import { describe } from '../../../../shared/model/text.ts';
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
export const { addToDraft } = draftsApi.endpoints;
const { sendMessage } = draftsApi.endpoints;

/** A plain thunk, so that a keystroke is one action. */
export function editDraft(edit: Edit): AppThunk<void> {
  return (dispatch, _getState, service) => {
    dispatch(draftEdited(edit));
    service
      .saveDraft(edit.chatId, edit.text)
      .catch((error: unknown) => dispatch(saveFailed({ ...edit, error: describe(error) })));
  };
}

/** Not a mutation hook, since a hook reports only its latest call, and an earlier send may still fail. */
export function sendDraft(edit: Edit): AppThunk<Promise<void>> {
  return async (dispatch) => {
    const emptied = { ...edit, text: '' };
    dispatch(edit.isEarly ? typedEarly(emptied) : draftEdited(emptied));
    const { error } = await dispatch(sendMessage.initiate(edit, { track: false }));
    if (error) dispatch(saveFailed({ ...edit, error: error.message }));
  };
}
