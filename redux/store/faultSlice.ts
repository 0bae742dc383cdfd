import { createSlice } from '@reduxjs/toolkit';
import { faultOccurred } from './serviceEvents.ts';
import type { RootState } from './store.ts';

const initialState: { reason?: string } = {};

export const faultSlice = createSlice({
  name: 'fault',
  initialState,
  reducers: { faultDismissed: () => initialState },
  extraReducers: (builder) => builder.addCase(faultOccurred, (_state, { payload }) => ({ reason: payload })),
});

export const { faultDismissed } = faultSlice.actions;

export const selectFault = (state: RootState): string | undefined => state.fault.reason;
