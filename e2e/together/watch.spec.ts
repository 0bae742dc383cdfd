import { guests, subjects as apps } from '../../shared/lab/apps.ts';
import { findViolations } from '../support/axe.ts';
import { expect, NARROW, test } from '../support/test.ts';
import { framed, watch } from '../support/watch.ts';

test.use({ viewport: { width: 440 * apps.length, height: 950 }, reducedMotion: 'reduce' });

async function expectIdentical(chats, step) {
  const stateOf = async (chat) => (
    await chat.settled(),
    `${await chat.hash()}\n${await chat.root.ariaSnapshot()}`
  );
  await expect(async () => {
    const [first, ...others] = await Promise.all(chats.map(stateOf));
    for (const other of others) expect(other, String(step)).toBe(first);
  }).toPass({ timeout: 10_000, intervals: [50] });
}

test(
  "the apps stay identical through a long mixed sequence, and leave the browser's history alone",
  { tag: '@long' },
  async ({ page }) => {
    test.setTimeout(90_000);
    const chats = await watch(page);
    const [a, b, c] = chats;
    const entries = await page.evaluate(() => history.length);
    const press = (name) => page.getByRole('group', { name: 'All apps' }).getByText(name).click();
    const wheel = async (chat, by) => {
      const before = await chat.texts();
      await chat.log.hover();
      await page.mouse.wheel(0, by);
      await expect.poll(() => chat.texts()).not.toEqual(before);
    };
    const steps = [
      () => a.press('Favourite Dad'),
      () => b.root.getByRole('combobox').selectOption('Name'),
      () => c.search.pressSequentially('un'),
      () => c.open('Running'),
      () => page.keyboard.type('Typed straight on'),
      () => page.keyboard.press('Enter'),
      () => wheel(a, -900),
      () => press('Incoming message'),
      () => wheel(b, -4000),
      () => c.press('Jump to latest'),
      () => press('Offline').then(() => a.send('Fails')),
      () => press('Offline').then(() => b.press('Retry')),
      () => c.press('Chat info'),
      () => press('History back'),
      () => a.press('Back'),
      () => b.search.fill(''),
      () => press('Burst'),
      () => c.press('Settings'),
      () => c.checkbox('24-hour clock').check(),
      () => a.press('Save'),
      () => b.press('New chat').then(() => page.keyboard.press('Escape')),
      () => b.press('New chat').then(() => page.keyboard.type('Zoe\n')),
      () => a.box.fill('By the button').then(() => a.press('Send')),
      () => c.press('Back').then(() => c.link('Favourites').click()),
    ];
    const seen = [];
    for (const step of steps) {
      await step();
      await expectIdentical(chats, step);
      seen.push(await a.root.ariaSnapshot());
    }
    expect(seen[5]).toContain('paragraph: Typed straight on');
    expect([seen[10].includes('Not sent'), seen[11].includes('Not sent')]).toEqual([true, false]);
    expect(seen[22]).toMatch(/heading "Zoe".*\d\d:\d\d\n.*By the button/s);
    expect(await a.titles()).toEqual(['Dad', 'Lisbon trip', 'Maya Okafor']);
    expect(await page.evaluate(() => [history.length, location.hash])).toEqual([entries, '']);
  },
);

test('a guest that is switched on follows the others', { tag: '@long' }, async ({ page }) => {
  test.skip(guests.length === 0, 'There is no guest');
  await page.setViewportSize({ width: 1500, height: 950 });
  await watch(page);
  await expect(page.locator('iframe')).toHaveCount(3);
  await page.getByText(/^Apps:/).click();
  await page.getByRole('switch', { name: `Guest: ${guests[0].name}`, exact: true }).check();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('four ways');
  const chats = await framed(page, [...apps, guests[0]]);
  await chats[3].open('Dad');
  await chats[3].send('From the guest');
  await expectIdentical(chats, 'send');
  await expect(chats[0].articles.last()).toContainText('From the guest');
});

test(
  'guests load nothing until they are switched on, and then all fit, and get the stream',
  { tag: '@long' },
  async ({ page }) => {
    test.skip(guests.length < 2, 'There are too few guests to need a second row');
    test.setTimeout(90_000);
    await page.setViewportSize({ width: 1280, height: 800 });
    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    await watch(page, '#/watch/batching');
    expect(requested.filter((url) => /guest/i.test(url))).toEqual([]);

    await page.getByText(/^Apps:/).click();
    for (const { name } of guests)
      await page.getByRole('switch', { name: `Guest: ${name}`, exact: true }).check();
    await page.keyboard.press('Escape');
    const chats = await framed(page, [...apps, ...guests]);
    await expect(page.locator('iframe:visible')).toHaveCount(chats.length);
    await page.locator('iframe').last().scrollIntoViewIfNeeded();
    await expect(page.getByRole('slider')).toBeInViewport();
    await page.getByRole('slider').fill('10');
    await expect(chats.at(-1).articles.last()).toContainText(/\(\d+\)/);
    await page.getByRole('button', { name: 'Stop' }).click();
    await expectIdentical(chats, 'stream');
  },
);

test('the switch turns mirroring off, and Reset starts afresh', { tag: '@long' }, async ({ page }) => {
  const [a, b] = await watch(page);
  await page.getByRole('switch', { name: 'Mirror' }).uncheck();
  await a.open('Dad');
  await b.open('Kofi');
  expect([await a.hash(), await b.hash()]).toEqual(['#/chats/dad', '#/chats/kofi']);
  await page.getByRole('button', { name: 'Reset' }).click();
  for (const chat of await framed(page)) await expect(chat.cell('Dad')).toBeVisible();
});

test('the counters, the trace and the outlines show what an interaction did', async ({ page }) => {
  const chats = await watch(page, '#/watch/receive');
  const column = (name) => page.getByRole('region', { name, exact: true });
  const counts = async (name) => (await column(name).getByRole('definition').allTextContents()).map(Number);
  const trace = (name) => column(name).getByRole('listitem');
  await chats[0].box.click();
  await page.getByRole('switch', { name: 'Outline renders' }).check();
  const before = await Promise.all(apps.map(({ name }) => counts(name)));
  for (const chat of chats) {
    await chat.page.evaluate(() =>
      new MutationObserver(([{ addedNodes }]) => (window.outlined ??= addedNodes[0].className)).observe(
        document.body,
        { childList: true },
      ),
    );
  }

  await chats[0].box.press('x');
  const common = ['service saveDraft("maya", "x")', 'render ComposerView, Composer'];
  await expect(trace('Model-View')).toHaveText(common);
  await expect(trace('Redux')).toHaveText(['action drafts/draftEdited', ...common]);
  await expect(trace('ViewState MVVM')).toHaveText(['input edited → ComposerViewModel', ...common]);
  for (const [index, { name }] of apps.slice(0, 3).entries()) {
    expect(await counts(name)).toEqual([before[index][0] + 1, before[index][1] + 2, 2]);
    await expect.poll(() => chats[index].page.evaluate(() => window.outlined)).toBe('render-outline');
  }

  await page.getByRole('button', { name: 'Incoming message' }).click();
  for (const { name } of apps) await expect(trace(name).first()).toHaveText('event messageChanged');

  await page.getByRole('switch', { name: 'Slow network' }).check();
  await chats[0].box.press('Enter');
  await expect(chats[0].articles.last()).toContainText('Sending…');
});

test('Jitter holds back every app, and they agree at rest', { tag: '@long' }, async ({ page }) => {
  const chats = await watch(page);
  await chats[0].open('Dad');
  await page.getByRole('switch', { name: 'Jitter' }).check();
  for (const chat of chats) {
    await chat.settled();
    expect(await chat.isHeldBack('dad'), chat.app).toBe(true);
    await chat.settled();
    await expect(chat.articles).toHaveCount(4);
  }
});

test(
  "the site goes on working after the browser's Back takes away the frame with the focus",
  { tag: '@long' },
  async ({ page }) => {
    await page.goto(`${process.env.TRIPTYCH_URL}#/read/list`);
    await page.getByRole('link', { name: 'Try it in Watch' }).click();
    const [a] = await framed(page);
    await a.open('Dad');
    await page.goBack();
    await page.getByRole('link', { name: 'Choose' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Which should you choose?');
  },
);

test('a gesture that cannot be repeated does not hold up the next', async ({ page }) => {
  const chats = await watch(page);
  // With the clocks stopped, waiting for the button would never time out.
  for (const frame of page.frames()) await frame.evaluate(() => (performance.now = () => 1));
  await chats[0].root.evaluate((root) => root.appendChild(document.createElement('button')).click());
  await chats[0].open('Dad');
  for (const chat of chats) await expect.poll(() => chat.hash()).toBe('#/chats/dad');
});

test(
  'a scroll by key is followed while the pointer passes over another app',
  { tag: '@long' },
  async ({ page }) => {
    const [a, b, c] = await watch(page);
    await a.open('Running');
    await expectIdentical([a, b, c], 'open');
    await a.log.click();
    await page.mouse.move(0, 0);
    await a.log.evaluate((log) =>
      log.addEventListener('keydown', () => parent.frames[1].dispatchEvent(new Event('pointerover'))),
    );
    await page.keyboard.press('PageUp');
    await expect(b.root.getByRole('button', { name: 'Jump to latest' })).toBeVisible();
  },
);

test('on a phone the columns are tabs, and the hidden apps keep up', { tag: '@long' }, async ({ page }) => {
  await page.setViewportSize(NARROW);
  const [a, b] = await watch(page);
  await expect(page.getByTitle('Redux app')).toBeHidden();
  await expect(page.getByRole('link', { name: 'Open alone' })).toHaveAttribute('href', 'model-view/');
  await a.open('Dad');
  await a.send('From the first tab');
  await page.getByRole('tab', { name: 'Model-View' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Redux' })).toBeFocused();
  await expect(b.articles.last()).toContainText('From the first tab');
});

test.describe('the stream', { tag: '@long' }, () => {
  const sliderOf = (page) => page.getByRole('slider', { name: 'Messages a second', exact: true });
  async function startStream(page, perSecond = '50') {
    const chats = await watch(page, '#/watch/batching');
    await sliderOf(page).fill(perSecond);
    await expect(chats[0].articles.last()).toContainText(/\(\d+\)/);
    return chats;
  }
  async function expectStopped(page, chats, why) {
    await expect(page.getByRole('status')).toContainText(why);
    await expect(sliderOf(page)).toHaveValue('0');
    // An app settles only once no more messages come.
    await expectIdentical(chats, why);
  }

  test('shows each app’s rates, mirrors meanwhile, and leaves the apps identical', async ({ page }) => {
    const chats = await startStream(page);
    const [a, b, c] = chats;
    for (const { name } of apps) {
      const figures = page.getByRole('region', { name, exact: true }).locator('.rates figure');
      await expect(figures).toHaveText([/^Commits a second [1-9]/, /^Re-renders a second [1-9]/]);
    }
    await a.box.pressSequentially('Busy');
    await expect(c.box).toHaveValue('Busy');
    await a.box.press('Enter');
    await b.press('Back');
    await expect.poll(() => c.hash()).toBe('#/');
    await sliderOf(page).press('Home');
    await expectIdentical(chats, 'stopped');
    await expect(page.getByRole('status')).toBeEmpty();
  });

  test('pauses until a click has been followed, so that no app gets a message sooner', async ({ page }) => {
    const chats = await startStream(page, '200');
    // The last app is slow to follow: its button cannot be found until a few frames have passed.
    await chats[2].root.getByRole('button', { name: 'Back' }).evaluate((back) => {
      let tries = 0;
      const { promise: found, resolve } = Promise.withResolvers();
      back.checkVisibility = () => ++tries > 20 && (resolve(), true);
      const settled = window.lab.settled.bind(window.lab);
      window.lab.settled = async () => {
        await found;
        return settled();
      };
    });
    await chats[0].press('Back');
    await expect.poll(() => chats[2].hash()).toBe('#/');
    await page.getByRole('button', { name: 'Stop' }).click();
    await expectIdentical(chats, 'stopped');
  });

  test('stops when the page is hidden, and fits a phone', async ({ page }) => {
    await page.setViewportSize(NARROW);
    const [a] = await startStream(page);
    await page.evaluate(() => {
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await expectStopped(page, [a], 'the page was hidden');
    expect(await findViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROW.width);
  });

  test('stops after a minute', async ({ page }) => {
    await page.addInitScript(() => {
      const real = setTimeout;
      window.setTimeout = (run, ms) => (ms === 60_000 && (window.endMinute = run), real(run, ms));
    });
    const chats = await startStream(page);
    await page.evaluate(() => window.endMinute());
    await expectStopped(page, chats, 'after a minute');
  });

  test('gives up when the page falls behind', async ({ page }) => {
    const chats = await startStream(page);
    await page.evaluate(() => {
      const now = performance.now.bind(performance);
      performance.now = () => now() + 5000;
    });
    await expectStopped(page, chats, 'fell behind at 50 a second');
  });
});

test('the switches follow a lab that is set from the console, and so do the other apps', async ({ page }) => {
  const [first, second] = await watch(page);
  const offline = page.getByRole('switch', { name: 'Offline' });
  await first.setNetwork({ offline: true });
  await first.setNetwork({ jitterMs: 1 });
  await expect(offline).toBeChecked();
  await expect(page.getByRole('switch', { name: 'Jitter' })).toBeChecked();
  await expect(page.getByRole('switch', { name: 'Slow network' })).not.toBeChecked();
  await second.open('Dad');
  await expect(second.alert).toContainText('offline');
  await second.setNetwork({ offline: false });
  await expect(offline).not.toBeChecked();
});
