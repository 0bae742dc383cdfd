import { startServer } from '../../server/testing/startServer.ts';
import { apps } from '../../shared/lab/apps.ts';
import { joinBy } from '../../shared/node/nodeWire.ts';
import { call, randomId } from '../../shared/service/remote/client.ts';
import { button, chatLink, Tab } from './Tab.ts';
import { test } from './test.ts';

test('a person joins a server, sends, and hears from another', async ({ driver }) => {
  const server = await startServer();
  try {
    await driver.newTab();
    const tab = new Tab(driver, server.url);
    await driver.goto(server.inviteLink);
    await tab.click({ role: 'textbox', name: 'Your name' });
    await driver.type('Gus');
    await tab.click(button('Join'));
    await tab.click(chatLink('Dad'));
    await tab.expectAt(`${apps[0].id}/?store=server#/chats/dad`);
    await tab.send('Hello');
    await tab.expectLastMessage('Hello');
    await call(await joinBy(server.inviteLink, 'Lea'), 'send', {
      id: randomId(),
      chatId: 'dad',
      content: 'Hi',
    });
    await tab.expectLastMessage('Hi');
  } finally {
    await server.close();
  }
});
