import { createAsyncThunk, type ThunkAction, type UnknownAction } from '@reduxjs/toolkit';
import type { ChatService } from '../../shared/service/ChatService.ts';

/** For a call whose progress a reducer follows. */
export const createAppAsyncThunk = createAsyncThunk.withTypes<{ extra: ChatService }>();

/** For a call whose outcome comes back as a service event, or goes straight to the caller. */
export type AppThunk<Result = void> = ThunkAction<Result, unknown, ChatService, UnknownAction>;
