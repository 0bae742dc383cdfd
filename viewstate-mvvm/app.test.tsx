// The app is its coordinators, so a whole-app test starts them and drives the view models they make.

import { expect, test } from 'vitest';
import { demoService, settled } from '../shared/testing/demoService.ts';
import { AppCoordinator } from './coordinators/AppCoordinator.ts';
import { scheme } from './coordinators/routes.ts';
import { Navigator } from './kit/Navigator.ts';
import { MemoryHistory } from './testing/MemoryHistory.ts';

async function setUp() {
  const navigator = new Navigator(new AppCoordinator(demoService()), scheme);
  new MemoryHistory(navigator);
  await settled();
  return navigator;
}

test('a chat is opened from the list; a sent message shows in it, and moves it to the top', async () => {
  const navigator = await setUp();
  const list = navigator.state.primary;

  list.viewModel.trigger({ type: 'chatChosen', chatId: 'dad' });
  await settled();
  const conversation = navigator.state.stack[0].scene;
  conversation.composer.trigger({ type: 'edited', text: 'On my way' });
  conversation.composer.trigger({ type: 'sendPressed' });
  await settled();

  expect(conversation.viewModel.state.messages.at(-1)).toMatchObject({ content: 'On my way' });
  expect(list.viewModel.state.chats[0]).toMatchObject({ title: 'Dad', preview: { text: 'On my way' } });
});
