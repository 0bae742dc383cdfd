// The user acts before the page is at rest. A control either does what it is asked, or is plainly disabled.

import { expect, MEMORY, test } from '../support/test.ts';

const LONG = 600_000;

/** Holds back every reply and event, until the function that it gives is called. */
async function holdReplies(chat) {
  await chat.setNetwork({ latencyMs: 800, jitterMs: LONG, seed: 1 });
  return async () => {
    await chat.setNetwork({ latencyMs: 0, jitterMs: 0 });
    await chat.page.clock.fastForward(LONG);
    await chat.settled();
  };
}

/** Dad has a stored draft, which is still on its way when the keys come. */
async function typeEarly(chat, text) {
  await chat.visit('#/chats/dad', MEMORY);
  await chat.box.fill('Stored');
  await chat.open('Kofi');
  const release = await holdReplies(chat);
  await chat.cell('Dad').click();
  await chat.page.keyboard.type(text);
  await expect(chat.box).toHaveValue(text);
  return release;
}

async function expectStoredDraft(chat, text) {
  await expect(chat.box).toHaveValue(text);
  await chat.open('Kofi');
  await chat.open('Dad');
  await expect(chat.box).toHaveValue(text);
}

test.beforeEach(({ page }) => page.clock.install());

test('keys that come before the draft are kept, and so is the draft', async ({ chat, page }) => {
  const release = await typeEarly(chat, 'See you at six');
  await release();
  await page.keyboard.type('!');
  await expectStoredDraft(chat, 'Stored\nSee you at six!');
});

test('a message that is sent before the draft has loaded goes whole, and leaves the draft', async ({
  chat,
  page,
}) => {
  const release = await typeEarly(chat, 'See you at six');
  await page.keyboard.type('\nAnd');
  await release();
  expect((await chat.texts()).at(-1)).toBe('See you at six');
  await expectStoredDraft(chat, 'Stored\nAnd');
});

test('early text comes back when it is refused, and survives leaving the chat', async ({ chat, page }) => {
  const tooLong = 'x'.repeat(10_001);
  let release = await typeEarly(chat, 'One');
  await page.evaluate(() => (location.hash = '#/favourites/chats/dad'));
  await expect(chat.box).toHaveValue('');
  await page.keyboard.type('Two');
  await chat.link('All').click();
  await release();
  await chat.open('Dad');
  await expect(chat.box).toHaveValue('Stored\nOne\nTwo');

  await chat.open('Kofi');
  release = await holdReplies(chat);
  await chat.cell('Dad').click();
  await chat.send(tooLong);
  await release();
  await expect(chat.alert).toContainText('10,000 characters');
  expect((await chat.box.inputValue()).split('\n').sort()).toEqual(['One', 'Stored', 'Two', tooLong]);
});

test('the browser asks before a reload would lose early text', async ({ chat, page }) => {
  await typeEarly(chat, 'Wait');
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await expect(chat.box).toHaveValue('Wait');
});

test('a dialog opens ready, and is disabled while it waits for its reply', async ({ chat, page }) => {
  await chat.visit('#/?dialog=settings', MEMORY);
  await expect(chat.checkbox('Hide group chats')).toBeFocused();
  await chat.checkbox('24-hour clock').check();
  await chat.press('Save');

  let release = await holdReplies(chat);
  await chat.button('Settings').click();
  await expect(chat.checkbox('24-hour clock')).toBeChecked();
  await chat.checkbox('Hide group chats').check();
  await chat.button('Save').click();
  await expect(chat.checkbox('24-hour clock')).toBeDisabled();
  await release();
  expect(await chat.titles()).toEqual(['Maya Okafor', 'Dad', 'Kofi Mensah']);

  release = await holdReplies(chat);
  const title = chat.dialog.getByRole('textbox', { name: 'Title' });
  await chat.button('New chat').click();
  await page.keyboard.type(' \n');
  await expect(title).toBeDisabled();
  await release();
  await expect(title).toBeFocused();
  await expect(title).toHaveAccessibleDescription(/blank/);
});

test('a reply to a dialog that was cancelled does not close the next one', async ({ chat, page }) => {
  await chat.visit('#/', MEMORY);
  const release = await holdReplies(chat);
  await chat.button('New chat').click();
  await page.keyboard.type('First\n');
  await chat.button('Cancel').click();
  await expect(chat.dialog).toBeHidden();
  await chat.button('New chat').click();
  await page.keyboard.type('Second');
  await release();
  await expect(chat.dialog.getByRole('textbox')).toHaveValue('Second');
  await chat.press('Cancel');
  expect((await chat.titles())[0]).toBe('First');
});

test('while the app starts, Settings says that it is not ready, and the list keeps what is chosen', async ({
  chat,
  page,
}) => {
  await chat.visit('#/', MEMORY);
  const release = await holdReplies(chat);
  await page.evaluate(() => lab.reset());
  await expect(chat.root.getByRole('status')).toHaveText('Loading…');
  await chat.search.pressSequentially('a');
  await chat.root.getByRole('combobox', { name: 'Sort by' }).selectOption('Name');
  await chat.button('Reverse order').click();
  await chat.button('Settings').click();
  await expect(chat.checkbox('24-hour clock')).toBeDisabled();
  await expect(chat.button('Save')).toBeDisabled();
  await expect(chat.dialog).toContainText('not loaded');
  await release();
  await expect(chat.checkbox('24-hour clock')).toBeEnabled();
  await chat.press('Cancel');
  expect(await chat.titles()).toEqual(['Maya Okafor', 'Kofi Mensah', 'Dad', 'Café Europa']);
});

test('a star, Chat info and Back all act while replies are held back', async ({ chat }) => {
  await chat.visit('#/', MEMORY);
  const release = await holdReplies(chat);
  await chat.button('Favourite Dad').click();
  await chat.cell('Dad').click();
  await chat.button('Chat info').click();
  await chat.expectHash('#/chats/dad/info');
  await expect(chat.heading('Chat info')).toBeFocused();
  await chat.button('Back').click();
  await release();
  expect(await chat.hash()).toBe('#/chats/dad');
  await expect(chat.button('Favourite Dad')).toHaveAttribute('aria-pressed', 'true');
  await expect(chat.articles).toHaveCount(3);
});
