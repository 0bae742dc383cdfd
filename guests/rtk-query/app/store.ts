// The API's reducer holds what the service owns, and three slices hold what is the client's own.
// Endpoints get the service as the thunks' extra argument, so no view ever touches it.

import { combineSlices, configureStore, type ThunkAction, type UnknownAction } from '@reduxjs/toolkit';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { api } from '../features/api/api.ts';
import { listQuerySlice } from '../features/chats/listQuerySlice.ts';
import { draftsSlice } from '../features/drafts/draftsSlice.ts';
import { faultOccurred, faultSlice } from '../features/faults/faultSlice.ts';

const reducer = combineSlices(api, listQuerySlice, draftsSlice, faultSlice);

export function createStore(service: ChatService, lifetime?: AbortSignal) {
  const store = configureStore({
    reducer,
    middleware: (getDefault) => getDefault({ thunk: { extraArgument: service } }).concat(api.middleware),
  });
  // A fault is the one event that belongs to no cache entry.
  service.subscribe((event) => {
    if (event.type === 'faultOccurred') store.dispatch(faultOccurred(event.reason));
  }, lifetime);
  return store;
}

export type RootState = ReturnType<typeof reducer>;
export type AppDispatch = ReturnType<typeof createStore>['dispatch'];
export type AppThunk<Result> = ThunkAction<Result, RootState, ChatService, UnknownAction>;
