import { expect, MEMORY, test } from '../support/test.ts';

test("Escape, Cancel and the browser's Back close a dialog and change nothing", async ({ chat, page }) => {
  await chat.visit('#/chats/dad', MEMORY);
  const before = await chat.root.ariaSnapshot();
  const title = chat.dialog.getByRole('textbox', { name: 'Title' });
  for (const close of [
    () => page.keyboard.press('Escape'),
    () => chat.press('Cancel'),
    () => page.goBack(),
  ]) {
    await chat.press('Settings');
    await expect(chat.checkbox('Hide group chats')).not.toBeChecked();
    await chat.checkbox('Hide group chats').check();
    await close();
    await chat.settled();
    await chat.press('New chat');
    await expect(title).toHaveValue('');
    await title.fill('Never made');
    await close();
    await chat.settled();
    expect([await chat.hash(), await chat.root.ariaSnapshot()]).toEqual(['#/chats/dad', before]);
  }
});

test('Save applies the settings to every screen at once, and they last', async ({ chat }) => {
  await chat.visit('#/chats/maya');
  await chat.receive('maya', 'Just now');
  await expect(chat.articles.last()).toContainText(/[AP]M/);
  await chat.press('Settings');
  await expect(chat.checkbox('24-hour clock')).not.toBeChecked();
  await chat.checkbox('Hide group chats').check();
  await chat.checkbox('24-hour clock').check();
  await chat.press('Save');
  for (const next of [() => chat.reload(), () => chat.press('Settings')]) {
    await expect(chat.dialog).toBeHidden();
    expect(await chat.titles()).toEqual(['Maya Okafor', 'Dad', 'Kofi Mensah']);
    await expect(chat.root).not.toContainText(/\d\s[AP]M/);
    await next();
  }
  await expect(chat.checkbox('24-hour clock')).toBeChecked();
});

test('New chat refuses a bad title, then makes one chat however often it is clicked', async ({ chat }) => {
  await chat.visit();
  await chat.press('New chat');
  const title = chat.dialog.getByRole('textbox', { name: 'Title' });
  for (const [text, problem] of [
    ['  ', /blank/],
    ['x'.repeat(101), /100 characters/],
  ] as const) {
    await title.fill(text);
    await chat.press('Create');
    await expect(title).toHaveAccessibleDescription(problem);
    await expect(title).toHaveValue(text);
  }
  await title.fill('Zoe');
  await chat.button('Create').evaluate((button) => [button.click(), button.click(), button.click()]);
  await chat.settled();
  await expect(chat.heading('Zoe')).toBeVisible();
  await expect(chat.box).toBeFocused();
  expect((await chat.titles()).slice(0, 2)).toEqual(['Zoe', 'Lisbon trip']);
  await chat.press('Chat info');
  await expect(chat.root.getByText('Direct chat')).toBeVisible();
  await chat.travel(-2);
  expect(await chat.hash()).toBe('#/');
});

test('Chat info shows the members, and a chart that loads and fails by itself', async ({ chat }) => {
  await chat.visit('#/chats/a', MEMORY);
  const sentAt = ['2025-03-01', '2025-03-07', '2025-03-20', '2025-03-20'];
  await chat.load({
    chats: [{ id: 'a', title: 'A', kind: 'group' }],
    messages: sentAt.map((day, id) => ({
      id,
      chatId: 'a',
      sender: id ? 'Bo' : 'Ada',
      content: '.',
      sentAt: `${day}T10:00Z`,
    })),
  });
  const members = chat.root.getByRole('list', { name: 'Members' }).getByRole('listitem');
  await chat.setNetwork({ offline: true });
  await chat.press('Chat info');
  await expect(members).toHaveText(['You', 'Ada', 'Bo']);
  await expect(chat.alert).toContainText('offline');

  await chat.setNetwork({ offline: false, latencyMs: 600_000 });
  await chat.button('Try again').click();
  await expect(chat.root.getByRole('status')).toHaveText('Loading activity…');
  await chat.press('Back'); // Settles only if the request is aborted.

  await chat.setNetwork({ latencyMs: 0 });
  await chat.press('Chat info');
  await expect(chat.root.getByRole('img')).toHaveAccessibleName(
    /^Messages a day\. Mar 7, 2025: 1(; Mar \d+, 2025: 0){12}; Mar 20, 2025: 2$/,
  );
  await chat.receive('a', 'Hello', { sender: 'Cy' });
  await expect(members).toHaveText(['You', 'Ada', 'Bo', 'Cy']);
});
