// The logic is in the store, so the test needs no view and no DOM: dispatch an action, read a selector.

import { expect, test } from 'vitest';
import { demoService } from '../../shared/testing/demoService.ts';
import { fetchInbox } from '../store/chatsSlice.ts';
import { queryChanged, selectListedIds, selectQuery } from '../store/querySlice.ts';
import { createStore } from '../store/store.ts';

async function setUp() {
  const store = createStore(demoService());
  await store.dispatch(fetchInbox());
  return store;
}

test('search narrows the list', async () => {
  const store = await setUp();
  expect(selectListedIds(store.getState(), 'all')).toHaveLength(6);

  store.dispatch(queryChanged({ ...selectQuery(store.getState()), search: 'cafe' }));

  expect(selectListedIds(store.getState(), 'all')).toEqual(['cafe']);
});
