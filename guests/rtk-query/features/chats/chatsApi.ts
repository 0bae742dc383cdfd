// The chats are one normalised cache entry. Events keep it current, so no mutation invalidates it.

import { createEntityAdapter, createSelector, type EntityState } from '@reduxjs/toolkit';
import type { Chat } from '../../../../shared/model/chat.ts';
import { totalUnread } from '../../../../shared/model/chatList.ts';
import type { AppThunk, RootState } from '../../app/store.ts';
import { api, errorOf, fromService } from '../api/api.ts';
import { streamEvents } from '../api/streamEvents.ts';
import { selectSettingsResult, settingsApi } from '../settings/settingsApi.ts';

/** The adapter's table is a plain object, where an id such as `__proto__` would not be safe. */
const keyOf = (chatId: string): string => `#${chatId}`;
const chatsAdapter = createEntityAdapter({ selectId: (chat: Chat) => keyOf(chat.id) });
const noChats = chatsAdapter.getInitialState();

const chatsApi = api.injectEndpoints({
  endpoints: (build) => ({
    getChats: build.query<EntityState<Chat, string>, void>({
      queryFn: fromService(async (service, _, signal) =>
        chatsAdapter.setAll(noChats, await service.loadChats(signal)),
      ),
      onCacheEntryAdded: (_, lifecycle) =>
        streamEvents(lifecycle, 'chatChanged', ({ chat }) => {
          lifecycle.updateCachedData((chats) => void chatsAdapter.setOne(chats, chat));
        }),
    }),
    createChat: build.mutation<Chat, string>({
      queryFn: fromService((service, title) => service.createChat(title)),
      // The chat opens at once, and its event may be still to come. If that came first, `addOne` leaves it alone.
      async onQueryStarted(_, { dispatch, queryFulfilled }) {
        const created = await queryFulfilled.catch(() => undefined); // The dialog shows the error.
        if (!created) return;
        await dispatch(chatsApi.util.getRunningQueryThunk('getChats', undefined));
        dispatch(
          chatsApi.util.updateQueryData('getChats', undefined, (chats) => {
            chatsAdapter.addOne(chats, created.data);
          }),
        );
      },
    }),
    setFavourite: build.mutation<void, { chatId: string; favourite: boolean }>({
      queryFn: fromService((service, { chatId, favourite }) => service.setFavourite(chatId, favourite)),
    }),
  }),
});

export const { useCreateChatMutation, useSetFavouriteMutation } = chatsApi;

/**
 * Loads whichever of the chats and the settings has not loaded. Views read both by selector,
 * because a query hook that mounted after a failure would try again unasked.
 */
export function loadInbox(): AppThunk<Promise<unknown>> {
  return (dispatch) =>
    Promise.all([
      dispatch(chatsApi.endpoints.getChats.initiate()),
      dispatch(settingsApi.endpoints.getSettings.initiate()),
    ]);
}

const selectChatsResult = chatsApi.endpoints.getChats.select();
const { selectAll, selectById } = chatsAdapter.getSelectors(
  (state: RootState) => selectChatsResult(state).data ?? noChats,
);

export const selectAllChats = selectAll;
export const selectChat = (state: RootState, chatId: string): Chat | undefined =>
  selectById(state, keyOf(chatId));
export const selectTotalUnread = createSelector([selectAllChats], totalUnread);
export const selectInboxLoaded = (state: RootState): boolean =>
  selectChatsResult(state).isSuccess && selectSettingsResult(state).isSuccess;
export const selectInboxError = (state: RootState): string | undefined =>
  errorOf(selectChatsResult(state)) ?? errorOf(selectSettingsResult(state));
export const selectIsMissing = (state: RootState, chatId: string | undefined): boolean =>
  chatId !== undefined && selectInboxLoaded(state) && !selectChat(state, chatId);
