// The app is its store, so a whole-app test dispatches what the views would, and selects what they would show.

import { expect, test } from 'vitest';
import { demoService } from '../shared/testing/demoService.ts';
import { fetchInbox, selectChat } from './store/chatsSlice.ts';
import { sendDraft } from './store/draftsSlice.ts';
import { fetchPage, selectShownPositions } from './store/messagesSlice.ts';
import { selectListedIds } from './store/querySlice.ts';
import { createStore } from './store/store.ts';

async function setUp() {
  const store = createStore(demoService());
  await store.dispatch(fetchInbox());
  await store.dispatch(fetchPage({ chatId: 'dad' }));
  return store;
}

test('a sent message shows in the conversation, and moves its chat to the top', async () => {
  const store = await setUp();

  await store.dispatch(sendDraft({ chatId: 'dad', text: 'On my way' }));

  const state = store.getState();
  expect(selectShownPositions(state, 'dad').at(-1)).toMatchObject({ content: 'On my way' });
  expect(selectChat(state, selectListedIds(state, 'all')[0])).toMatchObject({
    title: 'Dad',
    preview: { text: 'On my way' },
  });
});
