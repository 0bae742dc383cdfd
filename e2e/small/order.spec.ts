// At rest, every small app shows the same, in whatever order its replies came.

import { expect, test } from './test.ts';

test('a first load that comes after a send does not hide the message', async ({ chat }) => {
  const release = await chat.holdNext('loadMessages');
  await chat.open('Dad');
  await chat.sendAndSettle('Hello');
  await release();
  await chat.expectInBoth('Dad', 'Hello');
});

test('the reloads of one send that come after those of the next do not hide its message', async ({
  chat,
}) => {
  await chat.open('Dad');
  const releases = [await chat.holdNext('loadChats'), await chat.holdNext('loadMessages')];
  await chat.sendAndSettle('One');
  await chat.sendAndSettle('Two');
  for (const release of releases) await release();
  await chat.expectInBoth('Dad', 'Two');
});

test('reloads that fail, and come after those of a later send, show no alert', async ({ chat }) => {
  await chat.open('Dad');
  const deliver = await chat.holdNext('sendMessage');
  await chat.sendAndSettle('One');
  const releases = [await chat.holdNext('loadChats'), await chat.holdNext('loadMessages')];
  await chat.setNetwork({ offline: true });
  await deliver();
  await chat.setNetwork({ offline: false });
  await chat.sendAndSettle('Two');
  for (const release of releases) await release();
  await chat.expectInBoth('Dad', 'Two');
});

test('after a send, the conversation does not wait for a slow reload of the list', async ({ chat }) => {
  await chat.open('Dad');
  const release = await chat.holdNext('loadChats');
  await chat.sendAndSettle('Hello');
  await expect(chat.articles.last()).toContainText('Hello');
  expect((await chat.rows()).join()).not.toContain('Hello');
  await release();
  await chat.expectInBoth('Dad', 'Hello');
});

test('a chat never shows the messages of another', async ({ chat }) => {
  await chat.open('Maya');
  const [late, slow] = [await chat.holdNext('loadMessages'), await chat.holdNext('loadMessages')];
  await chat.open('Dad');
  await expect(chat.articles).toHaveCount(0);
  await chat.open('Kofi');
  await slow();
  await expect(chat.articles.first()).toBeVisible();
  const texts = await chat.texts();
  await late();
  expect(await chat.texts()).toEqual(texts);
});

test('a send that ends in another chat shows in the list, and in its own chat on return', async ({
  chat,
}) => {
  await chat.open('Dad');
  const deliver = await chat.holdNext('sendMessage');
  await chat.sendAndSettle('Hello');
  await expect(chat.root.getByRole('status')).toHaveText('Sending…');
  await chat.open('Kofi');
  const texts = await chat.texts();
  await deliver();
  await expect(chat.list.getByRole('link').first()).toHaveText('Dad You: Hello');
  expect(await chat.texts()).toEqual(texts);
  await chat.open('Dad');
  await chat.expectInBoth('Dad', 'Hello');
});

test('a send shows if its chat was closed and opened again before it was delivered', async ({ chat }) => {
  await chat.open('Dad');
  await chat.setNetwork({ latencyMs: 1500 });
  await chat.send('Hello');
  await chat.setNetwork({ latencyMs: 0 });
  await chat.button('Back').click();
  await chat.open('Dad');
  await chat.expectInBoth('Dad', 'Hello');
});

test('a first load that outlasts both a send and a visit to another chat does not hide the message', async ({
  chat,
}) => {
  const [load, deliver] = [await chat.holdNext('loadMessages'), await chat.holdNext('sendMessage')];
  await chat.open('Dad');
  await chat.sendAndSettle('Hello');
  await chat.open('Kofi');
  await deliver();
  await chat.open('Dad');
  await load();
  await chat.expectInBoth('Dad', 'Hello');
});

for (const seed of [1, 2, 3, 4])
  test(`under jitter with seed ${seed}, every send shows in both screens`, async ({ chat }) => {
    await chat.setNetwork({ jitterMs: 500, seed });
    for (const [title, text] of [
      ['Dad', 'One'],
      ['Kofi', 'Two'],
      ['Dad', 'Three'],
    ]) {
      // By the DOM, because the rows change places under the pointer.
      await chat.cell(title).dispatchEvent('click');
      await expect(chat.root.getByRole('heading').last()).toContainText(title);
      await chat.send(text);
    }
    await chat.settled();
    await chat.expectInBoth('Dad', 'Three');
    expect((await chat.texts()).slice(-2)).toEqual(['One', 'Three']);
    expect((await chat.rows())[1]).toMatch(/^Kofi.* You: Two$/);
  });
