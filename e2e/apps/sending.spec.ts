import { titled } from '../support/datasets.ts';
import { expect, MEMORY, test } from '../support/test.ts';

test('Enter and Send send, Shift+Enter adds a line, blank text stays, and so does the focus', async ({
  chat,
  page,
}) => {
  await chat.visit('#/chats/kofi', MEMORY);
  const height = async () => (await chat.box.boundingBox()).height;
  const oneLine = await height();
  await chat.send('   ');
  await chat.press('Send');
  await chat.box.fill('one');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('two');
  expect(await height()).toBeGreaterThan(oneLine);
  await page.keyboard.press('Enter');
  await page.keyboard.type('by button');
  await chat.button('Send').click();
  await page.keyboard.type('still typing');
  await chat.settled();
  await expect(chat.box).toHaveValue('still typing');
  expect(await height()).toBe(oneLine);
  expect((await chat.texts()).slice(2)).toEqual(['one\ntwo', 'by button']);
});

test('the Enter that confirms an IME composition does not send', async ({ chat, page, context }) => {
  await chat.visit('#/chats/kofi', MEMORY);
  const devtools = await context.newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 13,
  });
  await devtools.send('Input.insertText', { text: '日本' });
  // Safari's order: the composition has ended, and only the key code tells.
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await chat.settled();
  await expect(chat.articles).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(chat.message('日本')).toHaveCount(1);
});

test('each chat keeps its own draft, across navigation and reload', async ({ chat }) => {
  await chat.visit('#/chats/dad');
  await chat.box.fill('for Dad');
  await chat.open('Kofi');
  await expect(chat.box).toHaveValue('');
  await chat.box.fill('for Kofi');
  await chat.reload();
  await expect(chat.box).toHaveValue('for Kofi');
  await chat.open('Dad');
  await expect(chat.box).toHaveValue('for Dad');
  await chat.box.press('Enter');
  await chat.settled();
  await chat.reload();
  await expect(chat.box).toHaveValue('');
});

test('a slow send shows once, and keeps its place when a reply beats it', async ({ chat, page, server }) => {
  await page.clock.install();
  await chat.visit('#/chats/kofi', MEMORY);
  await chat.setNetwork({ latencyMs: 600_000 });
  await chat.send('Question');
  await expect(chat.message('Question')).toContainText('Sending…');
  await chat.receive('kofi', 'Answer');
  await page.clock.fastForward(600_000);
  await expect(chat.log).not.toContainText('Sending…');
  // On a server, a message has no place until it arrives.
  expect((await chat.texts()).slice(2)).toEqual(server ? ['Answer', 'Question'] : ['Question', 'Answer']);
});

test('the order holds while the latency changes, also after a reload', async ({ chat }) => {
  await chat.visit('#/chats/kofi');
  for (const [index, latencyMs] of [600, 0, 300, 20, 0].entries()) {
    await chat.setNetwork({ latencyMs });
    await chat.send(`${index + 1}`);
  }
  for (const next of [() => chat.settled(), () => chat.reload()]) {
    await next();
    expect((await chat.texts()).slice(2)).toEqual(['1', '2', '3', '4', '5']);
    await expect(chat.log).not.toContainText(/Sending|Not sent/);
  }
});

test('failed sends survive a reload, and can be retried', async ({ chat, server }) => {
  await chat.visit('#/chats/kofi');
  await chat.setNetwork({ offline: true });
  for (const text of ['a', 'b', 'c']) await chat.send(text);
  await expect(chat.log.getByText('Not sent')).toHaveCount(3);
  await chat.reload();
  for (const text of ['c', 'a', 'b']) await chat.message(text).getByRole('button', { name: 'Retry' }).click();
  await chat.settled();
  expect((await chat.texts()).slice(2)).toEqual(server ? ['c', 'a', 'b'] : ['a', 'b', 'c']);
  await expect(chat.log).not.toContainText(/Sending|Not sent/);
  await expect(chat.log).toBeFocused();
});

test('a message over the limit is refused by name and kept; one at the limit goes whole', async ({
  chat,
}) => {
  await chat.visit('#/chats/kofi', MEMORY);
  const longest = `${'word '.repeat(1999)}last👨‍👩‍👧`;
  await chat.send(`${longest}!`);
  await expect(chat.alert).toContainText('10,000 characters');
  await expect(chat.box).toHaveValue(`${longest}!`);
  await chat.send(longest);
  await chat.settled();
  await expect(chat.alert).toBeHidden();
  expect((await chat.texts()).at(-1)).toBe(longest);
});

test('after a message from the future, mine is last, with the true time', async ({ chat }) => {
  const future = { sentAt: '2099-01-01T12:00Z' };
  const stored = titled('Future', 'Other');
  Object.assign(stored.messages[0], future);
  await chat.visit('#/chats/t0');
  await chat.load(stored);
  await chat.receive('t0', 'Also 2099', future);
  await chat.send('Mine');
  await chat.settled();
  await chat.receive('t1', 'Later');
  for (const next of [() => chat.settled(), () => chat.reload()]) {
    await next();
    expect(await chat.texts()).toEqual(['Hello 0', 'Also 2099', 'Mine']);
    await expect(chat.log.getByRole('separator')).toHaveText(['Jan 1, 2099', 'Today']);
    expect(await chat.titles()).toEqual(['Other', 'Future']);
  }
});

test('an unsent message shows, with Retry, even when its chat cannot load', async ({ chat }) => {
  await chat.visit('#/chats/kofi');
  await chat.setNetwork({ offline: true });
  await chat.send('Waiting');
  await chat.open('Dad');
  await chat.open('Kofi');
  await expect(chat.alert).toContainText('offline');
  await expect(chat.articles).toHaveText([/Not sent.*Waiting/]);
  await chat.setNetwork({ offline: false });
  await chat.press('Retry');
  await chat.press('Try again');
  await expect(chat.articles).toHaveCount(3);
  await expect(chat.log).not.toContainText('Not sent');
});
