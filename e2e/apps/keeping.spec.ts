// Rows come and go as lists scroll and reorder. The focus, a selection and the reading place must not.

import { mixedHeights, titled } from '../support/datasets.ts';
import { expect, MEMORY, NARROW, test } from '../support/test.ts';

const HUNDRED = '?chats=100&messages=400';

async function openLong(chat, dataset) {
  await chat.visit('#/chats/long', MEMORY);
  await chat.load(dataset);
}

test('a row keeps the focus while the list pages and reorders', async ({ chat, page }) => {
  await chat.visit('#/', HUNDRED);
  await chat.list.getByRole('link').first().focus();
  const focused = await page.evaluateHandle(() => document.activeElement);
  const top = () => chat.list.evaluate((list) => list.scrollTop);
  for (let pages = 1; pages <= 4; pages++) {
    await page.keyboard.press('PageDown');
    await expect.poll(top).toBeGreaterThan(pages * 400);
  }
  for (let number = 60; number < 80; number++) await chat.receive(`c${number}`, 'Up I go');
  await chat.settled();
  expect(await focused.evaluate((link) => link === document.activeElement)).toBe(true);
  expect(await chat.list.getByRole('listitem').count()).toBeLessThan(20);
});

test('scrolled down, the list stays still while chats move to its top', async ({ chat }) => {
  await chat.visit('#/', HUNDRED);
  await chat.list.evaluate((list) => (list.scrollTop = 1300));
  await chat.settled();
  const row = chat.list.locator('[href$="/c24"]');
  const before = await row.boundingBox();
  for (const id of ['c90', 'c91', 'c2', 'c28']) await chat.receive(id, 'Up I go');
  await chat.settled();
  expect(Math.abs((await row.boundingBox()).y - before.y)).toBeLessThanOrEqual(64); // c28 left a gap.
  const settled = await row.boundingBox();
  for (const id of ['c92', 'c93', 'c94']) await chat.receive(id, 'And I');
  await chat.settled();
  expect(await row.boundingBox()).toEqual(settled);
});

test('a control that goes hands the focus on', async ({ chat, page, newTab }) => {
  await chat.visit('#/favourites');
  await chat.button('Favourite Lisbon trip').press('Enter');
  await expect(chat.button('Favourite Maya Okafor')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(chat.heading('Chats')).toBeFocused();

  await chat.paste('#/chats/running');
  await chat.scrollLog((now) => now - 500);
  await chat.button('Jump to latest').focus();
  await chat.scrollLog(1e6);
  await expect(chat.log).toBeFocused();

  await chat.setNetwork({ offline: true });
  await chat.send('Retried elsewhere');
  await chat.button('Retry').focus();
  await chat.scrollLog((now) => now - 1500);
  await expect(chat.button('Retry')).toBeFocused();
  const other = await newTab();
  await other.visit('#/chats/running');
  await other.press('Retry');
  await expect(chat.log).toBeFocused();

  await page.bringToFront();
  await chat.cell('Dad').focus();
  await page.setViewportSize(NARROW);
  await expect(chat.heading('Running club')).toBeFocused();
});

test('a selection spans every message between its ends, and outlasts scrolling', async ({ chat, page }) => {
  await openLong(chat, mixedHeights(45));
  const text = (number) => chat.log.getByText(new RegExp(`^#${number}\\.`));
  const selected = () => page.evaluate(() => getSelection().toString().match(/#\d+/g));
  await text(44).click();
  while (!(await text(16).count())) await chat.scrollLog((now) => now - 400);
  await text(16).click({ modifiers: ['Shift'], position: { x: 0, y: 5 } });
  const wanted = Array.from({ length: 29 }, (_, index) => `#${16 + index}`);
  await expect.poll(selected).toEqual(wanted);
  for (const top of [0, 1e6]) await chat.scrollLog(top);
  await chat.receive('long', 'Meanwhile');
  await chat.settled();
  expect(await selected()).toEqual(wanted);

  await page.keyboard.press('ControlOrMeta+a');
  await expect.poll(async () => (await selected()).length).toBe(45);
  await chat.box.click();
  await expect.poll(() => chat.articles.count()).toBeLessThan(20);
});

test('Home, End and the page keys go all the way in one press', async ({ chat, page }) => {
  await openLong(chat, mixedHeights(50));
  const press = (key) => chat.log.press(key).then(() => chat.settled());
  const height = await chat.log.evaluate((log) => log.clientHeight);
  const read = await chat.log.getByText(/^#47\./).elementHandle();
  const before = await read.boundingBox();
  await press('PageUp');
  expect((await read.boundingBox()).y - before.y).toBeCloseTo(0.875 * height, -1);
  await press('Home');
  await expect(chat.message('#1.')).toBeInViewport({ ratio: 1 });
  await press('End');
  expect(await chat.distanceFromEnd()).toBe(0);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('the word being read stays put through any width or text size', async ({ chat, page }) => {
  const dataset = mixedHeights(30);
  const words = Array.from({ length: 1500 }, (_, index) => `w${index}${index < 40 ? '\n' : ' '}`);
  dataset.messages[20].content = words.join('');
  await page.setViewportSize({ width: 1280, height: 700 });
  await openLong(chat, dataset);
  const offsetOfWord = () =>
    chat.log.evaluate((log) => {
      const text = [...log.querySelectorAll('p')].find((p) => p.textContent.startsWith('w0'))?.firstChild;
      if (!text) return -500;
      const range = new Range();
      range.setStart(text, text.data.indexOf('w700 '));
      range.setEnd(text, range.startOffset + 1);
      return range.getBoundingClientRect().top - log.getBoundingClientRect().top;
    });
  for (let by = await offsetOfWord(); Math.abs(by) > 1; by = await offsetOfWord())
    await chat.scrollLog((now) => now + by);

  const resize = (width) => () => page.setViewportSize({ width, height: 700 });
  const textSize = (size) => () =>
    page.evaluate((to) => (document.documentElement.style.fontSize = to), size);
  for (const change of [...[390, 500, 700, 1280].map(resize), textSize('150%'), textSize('')]) {
    await change();
    await chat.settled();
    expect(Math.abs(await offsetOfWord())).toBeLessThanOrEqual(65); // A line of the old width is three of the new.
  }
});

test('during a flick, rows are made room for without scrolling', async ({ chat, page }) => {
  await openLong(chat, mixedHeights(50));
  await chat.log.dispatchEvent('touchstart');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const top = await chat.log.evaluate((log) => log.scrollTop);
  for (let pulls = 0; pulls < 3; pulls++) {
    await chat.log.evaluate(
      (log) => new Promise((done) => ((log.scrollTop -= 500), log.addEventListener('scroll', done))),
    );
  }
  expect(await chat.log.evaluate((log) => log.scrollTop)).toBe(top - 1500);
  const read = await chat.articles.nth(4).elementHandle();
  const before = await read.boundingBox();
  await page.clock.resume();
  await expect.poll(() => chat.log.evaluate((log) => log.scrollTop)).toBeGreaterThan(top - 1500);
  expect(await read.boundingBox()).toEqual(before);
});

test('a log that is as tall as its content does not load the whole history', async ({ chat, page }) => {
  await chat.visit('#/', '?chats=50&messages=2000');
  await page.addStyleTag({
    content: '[role=log] { position: static !important; height: auto !important }',
  });
  await chat.paste('#/chats/c1');
  expect(await chat.log.evaluate((log) => log.scrollHeight)).toBeLessThan(50 * 90);
  expect(await chat.articles.count()).toBeLessThan(25);
});

test('a screen reader is told of new messages, and of no others', async ({ chat, page }) => {
  await openLong(chat, mixedHeights(120));
  await page.evaluate(() => {
    window.heard = [];
    const live = '[aria-live], [role=log], [role=status], [role=alert]';
    new MutationObserver((records) => {
      for (const { target, addedNodes } of records) {
        const region = (target instanceof Element ? target : target.parentElement).closest(live);
        if (region && region.ariaLive !== 'off')
          window.heard.push(...[...addedNodes].map((node) => node.textContent));
      }
    }).observe(document.body, { subtree: true, childList: true });
  });
  const heard = () => chat.settled().then(() => page.evaluate(() => window.heard.splice(0)));
  await chat.receive('long', 'At the end');
  expect(await heard()).toEqual(['Maya: At the end']);
  await chat.scrollLog(0);
  await chat.receive('long', 'While reading');
  await chat.press('Jump to latest');
  await page.setViewportSize({ width: 1100, height: 1000 });
  expect(await heard()).toEqual(['Maya: While reading']);
  await chat.setNetwork({ offline: true, latencyMs: 100 });
  await chat.send('Hello');
  expect(await heard()).toEqual(['You: Hello', 'Not sent: Hello']);

  await chat.setNetwork({ offline: false, latencyMs: 0 });
  // A server may still be hearing how far the old chat was read, and would refuse that if the chat had gone.
  const { chats, messages } = titled('Other');
  await chat.load({ chats: [...chats, { id: 'long', title: 'Long', kind: 'direct' }], messages });
  await chat.open('Other');
  expect((await heard()).join()).not.toContain('Hello 0');
});
