import { expect, MEMORY, test } from '../../e2e/support/test.ts';

const box = (chat) => chat.root.getByRole('searchbox', { name: 'Find in conversation' });

async function find(chat, text) {
  await expect(chat.button('Find')).toBeVisible();
  await chat.button('Find').dblclick();
  await expect(box(chat)).toBeFocused();
  await box(chat).fill(text);
  await chat.settled();
}

test('Find shows only the messages that match, live ones too', { tag: '@core' }, async ({ chat }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await find(chat, ' ALL OF THÉM ');
  await expect(chat.articles).toHaveCount(2);
  await chat.receive('dad', 'Something else');
  await chat.receive('dad', 'Take all of them');
  await chat.settled();
  expect((await chat.texts()).slice(2)).toEqual(['Take all of them']);
  await box(chat).fill('zzz');
  await expect(chat.log).toHaveText('No messages found');

  await box(chat).press('Escape');
  await expect(box(chat)).toBeHidden();
  await expect(chat.articles).toHaveCount(5);
});

test('it searches what is loaded, and loads no more', async ({ chat }) => {
  await chat.visit('#/chats/running', MEMORY);
  await find(chat, 'Run 16');
  expect(await chat.texts()).toEqual([expect.stringMatching(/^Run 160:/)]);
});

test('a send that fails shows if it matches', async ({ chat }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await find(chat, 'basil');
  await chat.setNetwork({ offline: true });
  await chat.send('Any basil?');
  await expect(chat.articles).toHaveText([/Not sent.*Any basil/]);
});

test('it lasts under the info, and ends on leaving, by any way', async ({ chat }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await find(chat, 'box');
  await chat.press('Chat info');
  await chat.press('Back');
  await expect(chat.articles).toHaveCount(1);
  await chat.open('Kofi');
  await expect(box(chat)).toBeHidden();
  await chat.travel(-1);
  await expect(chat.articles).toHaveCount(3);
  await expect(box(chat)).toBeHidden();
});
