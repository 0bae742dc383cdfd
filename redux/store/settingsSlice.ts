import { createSlice } from '@reduxjs/toolkit';
import type { Settings } from '../../shared/model/settings.ts';
import { fetchInbox } from './chatsSlice.ts';
import { settingsChanged } from './serviceEvents.ts';
import type { RootState } from './store.ts';
import { createAppAsyncThunk } from './thunks.ts';

const initialState: { saved?: Settings } = {};

export const saveSettings = createAppAsyncThunk(
  'settings/saveSettings',
  (changes: Partial<Settings>, { extra: service }) => service.saveSettings(changes),
);

export const settingsSlice = createSlice({
  name: 'settings',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(fetchInbox.fulfilled, (state, { payload }) => {
        state.saved ??= payload.settings;
      })
      .addCase(settingsChanged, (state, { payload }) => {
        state.saved = payload;
      }),
});

export const selectSettings = (state: RootState): Settings | undefined => state.settings.saved;
export const selectHideGroups = (state: RootState): boolean => state.settings.saved?.hideGroups ?? false;
export const selectClock24 = (state: RootState): boolean => state.settings.saved?.clock24 ?? false;
