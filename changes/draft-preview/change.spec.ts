import { expect, MEMORY, test } from '../../e2e/support/test.ts';
import { PROBE } from '../../shared/node/paths.ts';

test(
  'the row follows each keystroke, with one render, and is there after a reload',
  { tag: '@core' },
  async ({ chat, page }) => {
    await page.addInitScript({ path: PROBE });
    await chat.visit('#/chats/dad');
    await page.evaluate(() => window.probe.take());
    for (const typed of ['<', '<b', '<b>']) {
      await chat.box.pressSequentially(typed.at(-1));
      await expect(chat.cell('Dad')).toContainText(`Draft: ${typed}`);
    }
    expect((await page.evaluate(() => window.probe.take())).components.ChatCell.rerenders).toBe(3);
    await chat.open('Kofi');
    await chat.receive('dad', 'Meanwhile');
    await expect(chat.cell('Dad')).toContainText('Draft: <b>1 unread');
    await chat.reload();
    await expect(chat.cell('Dad')).toContainText('Draft: <b>');
  },
);

test('the preview returns when the draft is deleted or sent, and the draft if the send is refused', async ({
  chat,
}) => {
  await chat.visit('#/chats/dad?text=Shared', MEMORY);
  await expect(chat.cell('Dad')).toContainText('Draft: Shared');
  await chat.box.fill(' ');
  await expect(chat.cell('Dad')).toContainText('Bring a box');
  await chat.box.fill('Sent');
  await chat.button('Send').dblclick();
  await expect(chat.cell('Dad')).toContainText('You: Sent');

  await chat.setNetwork({ jitterMs: 200, seed: 1 });
  await chat.send('x'.repeat(10_001));
  await chat.press('Back');
  await expect(chat.cell('Dad')).toContainText('Draft: xxx');
});

test('a draft from another tab shows, in a chat that was never open here', async ({ chat, newTab }) => {
  await chat.visit();
  const other = await newTab();
  await other.visit('#/chats/kofi');
  await other.box.fill('Elsewhere');
  await expect(chat.cell('Kofi')).toContainText('Draft: Elsewhere');
  await other.box.press('Enter');
  await expect(chat.cell('Kofi')).toContainText('You: Elsewhere');
});
