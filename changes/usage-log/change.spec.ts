import { expect, MEMORY, test } from '../../e2e/support/test.ts';

/** Gives a check: this step reports exactly these. */
async function listen(chat, hash) {
  await chat.page.addInitScript(() => {
    window.usage = [];
    window.onUsage = (...args) => window.usage.push(args.join());
  });
  await chat.visit(hash, MEMORY);
  return async (step, ...expected) => {
    await step();
    await chat.settled();
    expect(await chat.page.evaluate(() => window.usage.splice(0)), String(step)).toEqual(expected);
  };
}

test('each of the six is reported once, by name alone', { tag: '@core' }, async ({ chat }) => {
  const reports = await listen(chat, '#/');
  await reports(() => chat.cell('Dad').dblclick(), 'openChat');
  await reports(() => chat.box.fill('Secret').then(() => chat.button('Send').dblclick()), 'send');
  await reports(() => chat.press('Favourite Dad'), 'favourite');
  await reports(() => chat.search.pressSequentially('dad'), 'search');
  await reports(() => chat.press('Reverse order').then(() => chat.search.fill('')));
  await reports(() => chat.search.fill('k'), 'search');
  await reports(() => chat.press('Settings').then(() => chat.button('Save').dblclick()), 'saveSettings');
  await reports(() => chat.press('New chat').then(() => chat.dialog.getByRole('textbox').fill('Zoe')));
  await reports(() => chat.button('Create').dblclick(), 'createChat', 'openChat');
});

test('a link and Back open a chat; the info, a dialog, paging and events do not', async ({ chat }) => {
  const reports = await listen(chat, '#/chats/running');
  await reports(() => chat.settled(), 'openChat');
  await reports(() => chat.scrollLog(0).then(() => chat.receive('running', 'Hi')));
  await reports(() => chat.press('Chat info').then(() => chat.press('Back')));
  await reports(() => chat.press('Settings').then(() => chat.press('Cancel')));
  await reports(() => chat.paste('#/favourites/chats/running'), 'openChat');
  await reports(() => chat.paste('#/nowhere'));
  await reports(() => chat.travel(-1), 'openChat');
});

test('what is refused is not reported, and trying again is not a second time', async ({ chat }) => {
  const reports = await listen(chat, '#/');
  await chat.setNetwork({ offline: true, jitterMs: 30, seed: 1 });
  await reports(() => chat.open('Dad').then(() => chat.press('Try again')), 'openChat');
  await reports(() => chat.send('Fails').then(() => chat.press('Retry')), 'send');
  await reports(() => chat.send('x'.repeat(10_001)));
  await reports(() => chat.press('New chat').then(() => chat.press('Create')));
});
