// A load is a thunk, and the reducer follows its three actions: pending, fulfilled and rejected.

import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Activity } from '../../shared/model/activity.ts';
import { chatKey } from './chatKey.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk } from './thunks.ts';

interface Chart {
  readonly activity?: Activity;
  readonly error?: string;
}

const unloaded: Chart = {};
const initialState: Record<string, Chart> = {};

export const fetchActivity = createAppAsyncThunk(
  'activity/fetchActivity',
  (chatId: string, { extra: service, signal }) => service.loadActivity(chatId, signal),
);

export const activitySlice = createSlice({
  name: 'activity',
  initialState,
  reducers: {
    chartClosed(state, { payload: chatId }: PayloadAction<string>) {
      delete state[chatKey(chatId)];
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(fetchActivity.pending, (state, { meta }) => {
        state[chatKey(meta.arg)] = {};
      })
      .addCase(fetchActivity.fulfilled, (state, { meta, payload }) => {
        state[chatKey(meta.arg)] = { activity: [...payload] };
      })
      .addCase(fetchActivity.rejected, (state, { meta, error }) => {
        if (!meta.aborted) state[chatKey(meta.arg)] = { error: error.message };
      }),
});

export const { chartClosed } = activitySlice.actions;

export const selectChart = (state: RootState, chatId: string): Chart =>
  state.activity[chatKey(chatId)] ?? unloaded;
