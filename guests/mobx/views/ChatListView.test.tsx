// The logic is in the view model, so the test needs no view and no DOM: call an action, read a computed value.

import { when } from 'mobx';
import { expect, test } from 'vitest';
import { demoService } from '../../../shared/testing/demoService.ts';
import { ChatStore } from '../stores/ChatStore.ts';
import { ChatListViewModel } from '../view-models/ChatListViewModel.ts';

async function setUp() {
  const store = new ChatStore(demoService());
  await when(() => store.loaded);
  return new ChatListViewModel(store);
}

test('search narrows the list', async () => {
  const list = await setUp();
  expect(list.all).toHaveLength(6);

  list.setQuery({ ...list.query, search: 'cafe' });

  expect(list.all).toEqual(['cafe']);
});
