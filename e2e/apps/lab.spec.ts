import { findViolations } from '../support/axe.ts';
import { titled } from '../support/datasets.ts';
import { explainTimeout } from '../support/pendingWork.ts';
import { expect, MEMORY, test, WIDE } from '../support/test.ts';

test('load replaces everything or nothing, and reset brings the demo back', async ({ chat, page }) => {
  await chat.visit();
  const good = titled('One', 'Two');
  const [first] = good.messages;
  const untidy = {
    ...good,
    note: 'ignored',
    messages: [...good.messages, first, { ...first, id: 9, content: ' ' }],
  };
  expect(await chat.load(untidy)).toEqual({ chats: 2, messages: 2, skipped: 2 });
  await expect(chat.load({ ...good, messages: [{ ...first, sentAt: 'soon' }] })).rejects.toThrow(
    'messages[0].sentAt: "soon" is not a date',
  );
  await expect(chat.receive('nobody', 'Hi')).rejects.toThrow('No chat has the id "nobody"');
  await expect(chat.setNetwork({ latencyMs: -1 })).rejects.toThrow('latencyMs');
  await chat.reload();
  expect(await chat.titles()).toEqual(['One', 'Two']);
  await expect(chat.list).not.toContainText('unread');
  await page.evaluate(() => window.lab.reset());
  await expect(chat.cell('Lisbon')).toBeVisible();
});

test('the top bar sends messages, changes the network and resets', async ({ chat, page }) => {
  await chat.visit('#/chats/dad', MEMORY);
  const press = (name) => page.getByRole('group', { name: 'Lab' }).getByRole('button', { name }).click();
  await press('Incoming');
  await expect(chat.articles).toHaveCount(4);
  await press('Burst');
  await expect(page).toHaveTitle(/^\(4\d\) /);
  await press('Slow network');
  await press('Offline');
  await chat.send('Hello');
  await expect(chat.message('Hello')).toContainText('Sending…');
  await expect(chat.message('Hello')).toContainText('Not sent');
  await press('Slow network');
  await press('Offline');
  page.once('dialog', (dialog) => void dialog.accept());
  await press('Reset');
  await expect(chat.articles).toHaveCount(3);
});

test('jitter is switched in the top bar, and wrong conditions change nothing', async ({ chat, page }) => {
  await chat.visit('#/chats/dad', MEMORY);
  for (const [conditions, error] of [
    [{ jitterMs: -1, offline: true }, 'jitterMs must be a number from 0 to 3600000, not -1.'],
    [{ jitterMs: '5', offline: true }, 'jitterMs must be a number from 0 to 3600000, not "5".'],
    [{ jitterMs: 500, seed: 0.5 }, 'seed must be a whole number, not 0.5.'],
    [null, 'The conditions must be an object, not null.'],
  ])
    await expect(chat.setNetwork(conditions)).rejects.toThrow(error);
  expect(await chat.isHeldBack('dad')).toBe(false);
  await chat.open('Kofi');
  await expect(chat.alert).toBeHidden();

  await page.getByRole('button', { name: 'Jitter' }).click();
  await page.evaluate(() => window.lab.reset());
  await chat.settled();
  expect(await chat.isHeldBack('kofi')).toBe(true);
  await chat.settled();
  expect((await chat.texts()).at(-1), 'once settled').toBe('Held back?');
});

test('the buttons show the network, however it was set', async ({ chat, page }) => {
  await chat.visit('#/', MEMORY);
  const pressed = page.getByRole('group', { name: 'Lab' }).getByRole('button', { pressed: true });
  await chat.setNetwork({ offline: true });
  await expect(pressed).toHaveText(['Offline']);
  await chat.setNetwork({ latencyMs: 1, jitterMs: 1 });
  await expect(chat.setNetwork({ offline: false, latencyMs: -1 })).rejects.toThrow();
  await page.evaluate(() => window.lab.reset());
  await expect(pressed).toHaveText(['Slow network', 'Jitter', 'Offline']);
  await page.getByRole('button', { name: 'Offline' }).click();
  await chat.setNetwork({ jitterMs: 0 });
  await expect(pressed).toHaveText(['Slow network']);
  await chat.open('Dad');
  await expect(chat.articles).toHaveCount(3);
});

test('on a narrow screen the top bar is one row, and its menu has the rest', async ({ chat, page }) => {
  await chat.visit('#/', MEMORY);
  const bar = page.locator('.top-bar');
  const controls = bar.getByRole('link').or(bar.getByRole('button'));
  const wide = await controls.allTextContents();
  expect(wide).not.toContain('Menu');
  for (const width of [767, 390, 320]) {
    await page.setViewportSize({ width, height: 568 });
    await expect(controls).toHaveText(['Triptych', 'Menu']);
    expect(await bar.boundingBox()).toMatchObject({ width, height: 44 });
  }

  await bar.getByRole('button', { name: 'Menu' }).press('Enter');
  await expect(controls).toHaveText(wide.toSpliced(1, 0, 'Menu'));
  for (const control of await controls.all()) {
    const { x, width, height } = await control.boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    expect(x + width).toBeLessThanOrEqual(320);
  }
  expect(await findViolations(page)).toEqual([]);
  await bar.getByRole('button', { name: 'Incoming' }).click();
  await page.keyboard.press('Escape');
  await expect(controls).toHaveText(['Triptych', 'Menu']);
  await expect(bar.getByRole('button', { name: 'Menu' })).toBeFocused();
  await page.setViewportSize(WIDE);
  await expect(controls).toHaveText(wide);
});

test('a test that times out is told which calls were pending', async ({ chat, page, context }) => {
  await chat.visit('#/', MEMORY);
  const explain = () => explainTimeout([context], { status: 'timedOut' });
  await explain();
  await chat.setNetwork({ latencyMs: 600_000 });
  await chat.cell('Dad').click();
  await expect(chat.heading('Dad')).toBeVisible();
  await expect(explain()).rejects.toThrow('service.loadMessages(dad)');
  await chat.paste('#/');
  expect(await page.evaluate(() => window.lab.pending())).toEqual([]);
});
