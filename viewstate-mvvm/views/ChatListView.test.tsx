// The logic is in the view model, so the test needs no view and no DOM: send an input, read the state.

import { expect, test } from 'vitest';
import { demoService, settled } from '../../shared/testing/demoService.ts';
import { ChatListViewModel } from '../view-models/ChatListViewModel.ts';

async function setUp() {
  const list = new ChatListViewModel(demoService(), { trigger: async () => {} });
  await settled();
  return list;
}

test('search narrows the list', async () => {
  const list = await setUp();
  expect(list.state.chats).toHaveLength(6);

  list.trigger({ type: 'queryChanged', query: { ...list.state.query, search: 'cafe' } });

  expect(list.state.chats.map(({ title }) => title)).toEqual(['Café Europa']);
});
