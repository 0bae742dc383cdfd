import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

const initialState: { reason?: string } = {};

export const faultSlice = createSlice({
  name: 'fault',
  initialState,
  reducers: {
    faultOccurred: (_fault, { payload: reason }: PayloadAction<string>) => ({ reason }),
    faultDismissed: () => initialState,
  },
  selectors: { selectFault: (fault) => fault.reason },
});

export const { faultOccurred, faultDismissed } = faultSlice.actions;
export const { selectFault } = faultSlice.selectors;
