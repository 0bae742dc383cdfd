// @vitest-environment happy-dom
// The logic is in the view, so the test renders the view. What is lifted above it comes in as props.

import '../../../shared/testing/dom.ts';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { demoService } from '../../../shared/testing/demoService.ts';
import { ChatListView } from './ChatListView.tsx';

async function setUp() {
  const service = demoService();
  const inbox = { chats: await service.loadChats(), loaded: true };
  render(
    <MemoryRouter>
      <ChatListView service={service} inbox={inbox} dispatch={() => {}} tab="all" selectedId={undefined} />
    </MemoryRouter>,
  );
}

test('search narrows the list', async () => {
  await setUp();
  expect(screen.getAllByRole('listitem')).toHaveLength(6);

  await userEvent.type(screen.getByRole('searchbox'), 'cafe');

  expect(screen.getByRole('listitem').textContent).toContain('Café Europa');
});
