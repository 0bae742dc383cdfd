import { titled } from '../support/datasets.ts';
import { expect, MEMORY, test } from '../support/test.ts';

test('a message shows its sender, time and text; You are on the other side; senders keep their colours', async ({
  chat,
}) => {
  await chat.visit('#/chats/lisbon', MEMORY);
  await expect(chat.articles.last()).toHaveText(/^Maya\d+:\d\d\s[AP]MHas anyone told/);
  const [own, other] = [await chat.articles.nth(-3).boundingBox(), await chat.articles.last().boundingBox()];
  expect(own.x).toBeGreaterThan(other.x + 100);
  const colours = (name) =>
    chat.log
      .getByText(name, { exact: true })
      .evaluateAll((all) => [...new Set(all.map((one) => getComputedStyle(one).color))]);
  expect(await colours('Maya')).toHaveLength(1);
  expect(await colours('Maya')).not.toEqual(await colours('Tomás'));
});

test("separators mark the reader's calendar days, and stay true over time", async ({ chat, page }) => {
  await page.clock.install({ time: new Date('2025-07-10T23:50:00+01:00') });
  await chat.visit('#/chats/t0', MEMORY);
  await chat.load(titled('Days'));
  // The first two are on one day in UTC, and on two in Lisbon.
  for (const sentAt of ['2025-07-09T22:30Z', '2025-07-09T23:30Z', '2025-07-10T12:00Z'])
    await chat.receive('t0', '.', { sentAt });
  await expect(chat.log.getByRole('separator')).toHaveText(['Jan 1, 2025', 'Yesterday', 'Today']);
  await page.clock.fastForward('15:00');
  await expect(chat.log.getByRole('separator')).toHaveText(['Jan 1, 2025', 'Jul 9, 2025', 'Yesterday']);
  await expect(chat.cell('Days')).toContainText('Yesterday');
});

test('right-to-left text runs right to left, in the box and in the bubble', async ({ chat }) => {
  await chat.visit('#/chats/kofi', MEMORY);
  const text = 'أنا أحب React كثيرا!';
  await chat.box.fill(text);
  await expect(chat.box).toHaveCSS('direction', 'rtl');
  await chat.box.press('Enter');
  await expect(chat.log.getByText(text)).toHaveCSS('direction', 'rtl');
  await expect(chat.log.getByText('Do you still')).toHaveCSS('direction', 'ltr');
});

test("users' text stays text and whole, and nothing scrolls sideways at 320 px", async ({ chat, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const family = '👨‍👩‍👧‍👦';
  await page.setViewportSize({ width: 320, height: 600 });
  await chat.visit('#/', MEMORY);
  await chat.load(titled(markup + 'W'.repeat(70), family));
  await chat.receive('t0', `${markup}\n${'W'.repeat(200)}`, { sender: markup.repeat(3) });
  await chat.receive('t1', family.repeat(130));
  await expect(chat.cell(family)).toContainText(`${family.repeat(120)}…`);

  for (const hash of ['#/', '#/chats/t0/info', '#/?dialog=new-chat', '#/chats/t0']) {
    await chat.paste(hash);
    await expect(chat.root.getByText(markup).filter({ visible: true }).first()).toBeVisible();
    const tooWide = await page.evaluate(() =>
      [...document.querySelectorAll('html, #app, dialog, [role=list], [role=log], [role=region]')]
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.className || element.tagName),
    );
    expect(tooWide, hash).toEqual([]);
  }
  await expect(page.locator('img')).toHaveCount(0);
  expect(await chat.articles.last().getByRole('paragraph').innerText()).toContain(`${markup}\nW`);
});
