import { expect, MEMORY, test } from '../../e2e/support/test.ts';

async function rename(chat, title) {
  await expect(chat.button('Rename')).toBeVisible();
  await chat.button('Rename').click();
  await chat.root.getByRole('textbox', { name: 'Title' }).fill(title);
  await chat.button('Save').dblclick();
}

/** In the list, the info, and the conversation beneath it. */
async function expectEverywhere(chat, title) {
  await expect(chat.cell(title)).toBeVisible();
  await expect(chat.root.getByRole('heading', { name: title, exact: true, includeHidden: true })).toHaveCount(
    2,
  );
}

test('a new title shows everywhere, and lasts', { tag: '@core' }, async ({ chat }) => {
  await chat.visit('#/chats/dad/info');
  await rename(chat, ' <i>Pa ');
  await expectEverywhere(chat, '<i>Pa');
  await chat.settled();
  await chat.reload();
  await expectEverywhere(chat, '<i>Pa');
});

test('it shows before the network answers, through an event, a search and a new visit', async ({ chat }) => {
  await chat.visit('#/chats/dad/info', MEMORY);
  await chat.setNetwork({ latencyMs: 60_000 });
  await rename(chat, 'Papa');
  await expectEverywhere(chat, 'Papa');
  await chat.page.evaluate(
    () => void window.lab.receive({ chatId: 'dad', sender: 'Dad', content: 'Midway' }),
  );
  await expect(chat.cell('Papa')).toContainText('Midway');
  await chat.cell('Kofi').click();
  await chat.search.fill('pap');
  await chat.cell('Papa').click();
  await chat.button('Chat info').click();
  await expectEverywhere(chat, 'Papa');
});

test('if the network fails the old title returns, with an alert, also after leaving', async ({ chat }) => {
  await chat.visit('#/chats/dad/info', MEMORY);
  await chat.setNetwork({ offline: true });
  await rename(chat, 'Papa');
  await expect(chat.alert).toContainText('“Papa”. You are offline');
  await expectEverywhere(chat, 'Dad');
  await chat.press('Dismiss');

  await chat.setNetwork({ latencyMs: 700 });
  await rename(chat, 'Pops');
  await chat.paste('#/');
  await expect(chat.alert).toContainText('“Pops”');
  await expect(chat.cell('Dad')).toBeVisible();
});

test('of two quick titles the second stays, and a blank one is refused', async ({ chat }) => {
  await chat.visit('#/chats/dad/info', MEMORY);
  await chat.setNetwork({ latencyMs: 300, jitterMs: 200, seed: 2 });
  await rename(chat, 'First');
  await rename(chat, 'Second');
  await chat.settled();
  await expectEverywhere(chat, 'Second');
  await rename(chat, ' ');
  await expect(chat.alert).toContainText('blank');
  await chat.press('Cancel');
  await expectEverywhere(chat, 'Second');
});
