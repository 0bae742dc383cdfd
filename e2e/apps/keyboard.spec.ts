// Someone at the keyboard does not wait for a screen to appear, and never has to look for the focus.

import { expect, MEMORY, NARROW, test, WIDE } from '../support/test.ts';

const LONG = 600_000;

/** Holds back every reply and event, until the function that it gives is called. */
async function holdReplies(chat) {
  await chat.setNetwork({ jitterMs: LONG, seed: 1 });
  return async () => {
    await chat.setNetwork({ jitterMs: 0 });
    await chat.page.clock.fastForward(LONG);
    await chat.settled();
  };
}

for (const [width, viewport] of Object.entries({ narrow: NARROW, wide: WIDE })) {
  test.describe(width, () => {
    test.use({ viewport });

    test('keys that follow Create go to the new chat', async ({ chat, page }) => {
      await chat.visit();
      await chat.press('New chat');
      await page.keyboard.type('Bob\nHi there\nHow are you');
      await chat.settled();
      await expect(chat.box).toHaveValue('How are you');
      expect(await chat.texts()).toEqual(['Hi there']);
    });

    test('Cancel and then Back, from a deep link, leave the focus in the conversation', async ({ chat }) => {
      const link = '#/chats/lisbon/info?dialog=settings';
      await chat.visit(link, MEMORY);
      for (let visit = 0; visit < 2; visit++) {
        await chat.press('Cancel');
        await expect(chat.heading('Chat info')).toBeFocused();
        await chat.press('Back');
        await expect(chat.heading('Lisbon trip')).toBeFocused();
        // The second time, the link is opened in the running app, with the focus in the list.
        await chat.press('Back');
        await expect(chat.heading('Chats')).toBeFocused();
        await chat.paste(link);
      }
    });
  });
}

test('a key that comes before any timer has run after Create goes to the new chat', async ({
  chat,
  page,
}) => {
  await chat.visit('#/', MEMORY);
  await chat.press('New chat');
  await page.keyboard.type('Bob');
  await page.evaluate(async () => {
    const title = document.activeElement;
    title.form.requestSubmit();
    // React may render in a microtask, as it would between two real events.
    await Promise.resolve();
    title.dispatchEvent(new KeyboardEvent('keydown', { key: 'H', bubbles: true, cancelable: true }));
  });
  await expect(chat.box).toHaveValue('H');
});

test('keys that come before a conversation slides in go to its box', async ({ chat, page }) => {
  await page.setViewportSize(NARROW);
  await chat.visit('#/', MEMORY);
  // The browser takes a frame or more to picture the old screen. Here it takes until the keys have come.
  await page.evaluate(() => {
    const start = document.startViewTransition.bind(document);
    const typed = new Promise((resolve) => (window.finishPicture = resolve));
    document.startViewTransition = (update) => ({ ready: typed.then(() => start(update).ready) });
  });
  await chat.cell('Dad').press('Enter');
  await page.keyboard.type('On my way\nSee yoo');
  for (const key of ['Backspace', 'u', 'Shift+Enter', 'Control+b']) await page.keyboard.press(key);
  await page.evaluate(() => window.finishPicture());
  await page.keyboard.type('at six');
  await expect(chat.box).toHaveValue('See you\nat six');
  await chat.settled();
  expect((await chat.texts()).at(-1)).toBe('On my way');
});

test('while a dialog waits it shows no old reason, and keys go nowhere if it is refused or cancelled', async ({
  chat,
  page,
}) => {
  await page.clock.install();
  await chat.visit('#/?dialog=new-chat', MEMORY);
  const title = chat.dialog.getByRole('textbox', { name: 'Title' });
  await chat.press('Create');
  await expect(chat.alert).toContainText('blank');

  let release = await holdReplies(chat);
  await title.press('Enter');
  await expect(title).toBeDisabled();
  await expect(chat.alert).toBeHidden();
  await page.keyboard.type('Not a title');
  await release();
  await expect(chat.alert).toContainText('blank');
  await page.keyboard.type('Bob');
  await expect(title).toHaveValue('Bob');

  release = await holdReplies(chat);
  await page.keyboard.type('\nNot for Dad');
  await page.keyboard.press('Escape');
  await release();
  await chat.paste('#/chats/dad');
  await expect(chat.box).toHaveValue('');
});
