import { expect, MEMORY, test } from '../../e2e/support/test.ts';

const TEXT = 'Bring a box. Bring two.';
const picker = (chat) => chat.root.getByRole('dialog', { name: 'Forward to' });
const choice = (chat, title) => picker(chat).getByRole('link', { name: new RegExp(`^${title}`) });

async function forward(chat) {
  await expect(chat.button('Forward').first()).toBeVisible();
  await chat.message(TEXT).getByRole('button', { name: 'Forward' }).click();
  await chat.settled();
}

test(
  'a chosen chat gets the text once, and opens; the main list keeps its search',
  { tag: '@core' },
  async ({ chat }) => {
    await chat.visit('#/chats/kofi', MEMORY);
    await chat.box.fill('My draft');
    await chat.open('Dad');
    await chat.search.fill('dad');
    await forward(chat);
    await expect(picker(chat).getByRole('listitem')).toHaveCount(6);
    await picker(chat).getByRole('searchbox').fill('ko');
    await expect(picker(chat).getByRole('listitem')).toHaveCount(1);
    await choice(chat, 'Kofi').evaluate((link) => [link.click(), link.click()]);

    await chat.expectHash('#/chats/kofi');
    await chat.settled();
    await expect(chat.message(TEXT)).toHaveCount(1);
    await expect(chat.box).toHaveValue('My draft');
    await expect(chat.search).toHaveValue('dad');
    await chat.travel(-1);
    expect(await chat.hash()).toBe('#/chats/dad');
  },
);

test('Escape, Cancel and Back send nothing, and the next dialog starts afresh', async ({ chat, page }) => {
  await chat.visit('#/chats/dad', MEMORY);
  const before = await chat.root.ariaSnapshot();
  for (const cancel of [
    () => page.keyboard.press('Escape'),
    () => chat.press('Cancel'),
    () => chat.travel(-1),
  ]) {
    await forward(chat);
    await expect(picker(chat).getByRole('searchbox')).toHaveValue('');
    await picker(chat).getByRole('searchbox').fill('ko');
    await cancel();
    await chat.expectHash('#/chats/dad');
    await chat.settled();
    expect(await chat.root.ariaSnapshot()).toBe(before);
  }
});

test('the dialog is live, outlasts a reload, and offline leaves the text as Not sent', async ({ chat }) => {
  await chat.visit('#/favourites/chats/dad');
  await forward(chat);
  await chat.reload();
  await chat.receive('kofi', 'While choosing');
  await expect(picker(chat).getByRole('listitem').first()).toContainText('While choosing');
  await chat.setNetwork({ offline: true, jitterMs: 100, seed: 1 });
  await choice(chat, 'Kofi').click();
  await chat.expectHash('#/favourites/chats/kofi');
  await expect(chat.message(TEXT)).toContainText('Not sent');
});

test('a message can be forwarded to its own chat', async ({ chat }) => {
  await chat.visit('#/chats/dad', MEMORY);
  await forward(chat);
  await choice(chat, 'Dad').click();
  await expect(chat.message(TEXT)).toHaveCount(2);
  await chat.expectHash('#/chats/dad');
});
