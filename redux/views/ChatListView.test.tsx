// @vitest-environment happy-dom
// As the Redux docs advise: render the view with a real store, and test what the user sees.

import '../../shared/testing/dom.ts';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { demoService } from '../../shared/testing/demoService.ts';
import { fetchInbox } from '../store/chatsSlice.ts';
import { createStore } from '../store/store.ts';
import { ChatListView } from './ChatListView.tsx';

async function setUp() {
  const store = createStore(demoService());
  await store.dispatch(fetchInbox());
  render(
    <Provider store={store}>
      <MemoryRouter>
        <ChatListView tab="all" selectedId={undefined} />
      </MemoryRouter>
    </Provider>,
  );
}

test('search narrows the list', async () => {
  await setUp();
  expect(screen.getAllByRole('listitem')).toHaveLength(6);

  await userEvent.type(screen.getByRole('searchbox'), 'cafe');

  expect(screen.getByRole('listitem').textContent).toContain('Café Europa');
});
