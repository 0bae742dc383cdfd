// @vitest-environment happy-dom
// As the TanStack Query docs advise: a new client for each test, and the view rendered on it.

import '../../../shared/testing/dom.ts';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { demoService } from '../../../shared/testing/demoService.ts';
import { createSession, SessionProvider } from '../session.tsx';
import { ChatListView } from './ChatListView.tsx';

async function setUp() {
  render(
    <SessionProvider session={createSession(demoService())}>
      <MemoryRouter>
        <ChatListView tab="all" selectedId={undefined} />
      </MemoryRouter>
    </SessionProvider>,
  );
  await screen.findAllByRole('listitem');
}

test('search narrows the list', async () => {
  await setUp();
  expect(screen.getAllByRole('listitem')).toHaveLength(6);

  await userEvent.type(screen.getByRole('searchbox'), 'cafe');

  expect(screen.getByRole('listitem').textContent).toContain('Café Europa');
});
