import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import released from '../../server/testing/fa718de.json' with { type: 'json' };
import { startServer } from '../../server/testing/startServer.ts';
import { apps } from '../../shared/lab/apps.ts';
import { findViolations } from '../support/axe.ts';
import { ChatPage } from '../support/ChatPage.ts';
import { expect, test as base } from '../support/test.ts';

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async host({}, provide) {
    const host = await startServer(test.info().outputPath('chat.db'));
    await provide(host);
    await host.close();
  },
});

async function join(page, link, name) {
  await page.goto(link);
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  await page.getByRole('button', { name: 'Join' }).click();
}

async function enter(page, link, name, app = apps[0]) {
  await join(page, link, name);
  await expect(page.getByText(`On the server, as ${name}`)).toBeVisible();
  if (app !== apps[0]) await page.getByRole('link', { name: app.name, exact: true }).click();
  await page.waitForURL(`**/${app.id}/?store=server*`);
  const chat = new ChatPage(page, app.id);
  await chat.open('Dad');
  return chat;
}

test('three people chat, each in another architecture', async ({ browser, host }) => {
  const names = ['Olive', 'Gus', '<i>Lea</i>'];
  const people = [];
  for (const [index, name] of names.entries())
    people.push(
      await enter(await browser.newPage(), index ? host.inviteLink : host.ownerLink, name, apps[index]),
    );
  const [olive, gus, lea] = people;

  await Promise.all(people.map((chat, index) => chat.send(`From ${index}`)));
  for (const [reader, chat] of people.entries()) {
    for (const [writer, name] of names.entries())
      await expect(chat.message(`From ${writer}`)).toHaveText(
        new RegExp(`^${reader === writer ? 'You' : name}[\\d:\\sAPM]+From`),
      );
    expect(await chat.texts()).toEqual(await olive.texts());
  }

  await gus.press('New chat');
  await gus.dialog.getByRole('textbox').fill('Plans');
  await gus.press('Create');
  await gus.send('Anyone?');
  await lea.press('Favourite Dad');
  for (const chat of [olive, lea]) await expect(chat.cell('Plans')).toContainText(/Anyone\?.*1 unread/);
  await olive.open('Plans');
  await olive.reload();
  await expect(olive.cell('Plans')).not.toContainText('unread');
  await expect(lea.cell('Plans')).toContainText('1 unread');
  await expect(olive.button('Favourite Dad')).toHaveAttribute('aria-pressed', 'false');
  await expect(gus.receive('dad', 'Forged')).rejects.toThrow('Only the server’s owner');
  for (const { page } of people) await page.close();
});

test(
  'a link asks for a name, and its secret goes nowhere else',
  { tag: '@long' },
  async ({ page, host, errors }) => {
    const secret = new URL(host.inviteLink).hash.slice(1);
    const seen = [];
    page.on('request', (request) => seen.push(request.url().split('#')[0], request.headers().referer));
    await page.goto(`${host.url}${apps[0].id}/?store=server`);
    await expect(page.getByRole('alert')).toContainText('You have not joined this server. Open the link');
    await page.goto(`${process.env.TRIPTYCH_URL}${apps[0].id}/?store=server`);
    await expect(page.getByRole('alert')).toContainText('No server answers here. Start one');
    await expect(page.getByRole('group', { name: 'Data' })).toContainText('In memory');

    await join(page, host.inviteLink, 'Y0u');
    await expect(page.getByRole('alert')).toHaveText(
      'Y0u would pass for You, which is in use. Choose another name.',
    );
    expect(page.url()).toBe(`${host.url}server/`);
    expect(await findViolations(page)).toEqual([]);
    await page.reload();
    await page.getByRole('textbox').fill('Gus');
    await page.keyboard.press('Enter');
    await expect(page.getByText('On the server, as Gus')).toBeVisible();
    expect([...seen, await page.evaluate(() => document.cookie)].join()).not.toContain(secret);
    expect(await page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name))).toEqual([
      expect.stringMatching(/^triptych-server-\w+:Gus$/),
    ]);

    await page.getByRole('link', { name: 'Use this browser' }).click();
    await expect(page.getByText('In this browser')).toBeVisible();
    await page.getByRole('link', { name: 'Use the server' }).click();
    await expect(page.getByText('On the server, as Gus')).toBeVisible();
    await page.close();
    expect(errors.splice(0).map((error) => /\b4\d\d\b/.exec(error)?.[0])).toEqual(['401', '405', '409']);
  },
);

test(
  'while the server is away the page says so and loses nothing, and then catches up',
  { tag: '@long' },
  async ({ browser, host }) => {
    const [page, other] = [await browser.newPage(), await browser.newPage()];
    const gus = await enter(page, host.inviteLink, 'Gus');
    await host.close();
    await expect(gus.alert).toContainText('The server cannot be reached');
    await gus.send('While away');
    await expect(gus.message('While away')).toContainText('Not sent');
    await gus.box.fill('Half a thought');

    // On another port first, so that there is something to catch up on.
    const elsewhere = await startServer(test.info().outputPath('chat.db'));
    const lea = await enter(other, elsewhere.inviteLink, 'Lea');
    await lea.send('Missed');
    await lea.settled();
    await other.close();
    await elsewhere.close();
    const back = await startServer(test.info().outputPath('chat.db'), host.port);
    try {
      await expect(gus.message('Missed')).toBeVisible();
      await expect(gus.alert).toBeHidden();
      await gus.press('Retry');
      expect((await gus.texts()).slice(3)).toEqual(['Missed', 'While away']);
      await expect(gus.box).toHaveValue('Half a thought');
      await page.close();
    } finally {
      await back.close();
    }
  },
);

test(
  'the owner lets someone back in, removes them, and replaces the invite',
  { tag: '@long' },
  async ({ browser, host }) => {
    const [owner, page, other] = [await browser.newPage(), await browser.newPage(), await browser.newPage()];
    await enter(owner, host.ownerLink, 'Olive');
    const name = '<i>Zoë</i> & 李';
    const zoe = await enter(page, host.inviteLink, name);
    await expect(page.getByRole('link', { name: 'People' })).toBeHidden();
    await zoe.box.fill('Half a thought');
    await zoe.settled();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByRole('heading', { name: 'You have signed out' })).toBeVisible();
    await page.goto(`${host.url}server/people.html`);
    await expect(page.getByRole('alert')).toContainText('You have not joined');

    await owner.getByRole('link', { name: 'People' }).click();
    const row = owner.getByRole('listitem').filter({ hasText: name });
    await expect(row).toContainText('Signed out');
    await row.getByRole('button', { name: 'Link back in' }).click();
    await expect(row.getByRole('textbox')).toBeFocused();
    expect(await findViolations(owner)).toEqual([]);
    await page.goto(await row.getByRole('textbox').inputValue());
    await expect(page.getByRole('textbox', { name: 'Your name' })).toHaveValue(name);
    await page.getByRole('button', { name: 'Join' }).click();
    await expect(page.getByText(`On the server, as ${name}`)).toBeVisible();
    await zoe.open('Dad');
    await expect(zoe.box).toHaveValue('Half a thought');

    await row.getByRole('button', { name: 'Remove' }).click();
    await expect(row).toContainText('Removed');
    await expect(zoe.alert).toContainText('You have not joined');

    const invite = owner.getByRole('textbox', { name: 'Invite' });
    await expect(invite).toHaveValue(host.inviteLink);
    await owner.getByRole('button', { name: 'New invite' }).click();
    await expect(invite).not.toHaveValue(host.inviteLink);
    await enter(other, await invite.inputValue(), 'Lea');
    for (const each of [owner, page, other]) await each.close();
  },
);

test(
  'on a shared computer, a draft stays its writer’s, and signing out leaves no tab open',
  { tag: '@long' },
  async ({ browser, host }) => {
    const context = await browser.newContext();
    const [first, second] = [await context.newPage(), await context.newPage()];
    const gus = await enter(first, host.inviteLink, 'Gus');
    await gus.box.fill('Only Gus would say this');
    const lea = await enter(second, host.inviteLink, 'Lea');
    await expect(lea.box).toHaveValue('');
    await gus.box.press('Enter');
    await expect(gus.message('Only Gus would say this')).toContainText('Not sent');
    await expect(gus.alert.first()).toContainText('joined again, as Lea');

    await gus.reload();
    await expect(first.getByText('On the server, as Lea')).toBeVisible();
    expect(await gus.texts()).toHaveLength(3);
    await second.getByRole('button', { name: 'Sign out' }).click();
    for (const page of [first, second])
      await expect(page.getByRole('heading', { name: 'You have signed out' })).toBeVisible();
    expect(await context.cookies()).toEqual([]);
    await context.close();
  },
);

test(
  'what a browser kept for commit fa718de opens on that database, and on no other',
  { tag: '@long' },
  async ({ browser }) => {
    const [page, file] = [await browser.newPage(), test.info().outputPath('old.db')];
    writeFileSync(
      file,
      gunzipSync(readFileSync(`${import.meta.dirname}/../../server/testing/fa718de.db.gz`)),
    );
    let server = await startServer();
    async function changeTo(database) {
      await page.goto('about:blank');
      await server.close();
      server = await startServer(database, server.port);
    }
    async function expectNothingOnANewDatabase() {
      await changeTo(undefined);
      const namesake = await enter(page, server.inviteLink, 'Gus');
      expect([await namesake.box.inputValue(), (await namesake.texts()).length]).toEqual(['', 3]);
    }

    try {
      await page.goto(`${server.url}server/`);
      await page.evaluate(keepAsReleased, released.browser);
      await expectNothingOnANewDatabase();

      await changeTo(file);
      const [name, value] = released.cookies.Gus.split('=');
      await page.context().addCookies([{ name, value, url: server.url }]);
      await page.goto(`${server.url}${apps[0].id}/?store=server`);
      const gus = new ChatPage(page, apps[0].id);
      await gus.open('Dad');
      await expect(gus.box).toHaveValue('Half a thought');
      await expect(gus.message('Never sent')).toContainText('Not sent');
      await gus.press('Retry');
      await gus.reload();
      await expect(gus.box).toHaveValue('Half a thought');
      await expect(gus.message('Never sent')).not.toContainText('Not sent');

      await expectNothingOnANewDatabase();
    } finally {
      await page.close();
      await server.close();
    }
  },
);

/** Runs in the page, and lays the sample out as that commit did. */
function keepAsReleased({ drafts, messages }) {
  const request = indexedDB.open('triptych-server:Gus', 1);
  request.addEventListener('upgradeneeded', () => {
    const database = request.result;
    database.createObjectStore('chats', { keyPath: 'id' });
    database.createObjectStore('settings');
    const draftStore = database.createObjectStore('drafts');
    const messageStore = database.createObjectStore('messages', { keyPath: 'id' });
    messageStore.createIndex('position', ['chatId', 'sentAt', 'id']);
    messageStore.createIndex('status', 'status');
    for (const [chatId, text] of drafts) draftStore.put(text, chatId);
    for (const [, message] of messages) messageStore.put(message);
  });
  return new Promise((resolve) => request.addEventListener('success', () => resolve(request.result.close())));
}

test(
  'a page whose first requests fail asks again, and catches up',
  { tag: '@long' },
  async ({ browser, host }) => {
    const page = await browser.newPage();
    const failures = [
      (route) => route.fulfill({ status: 502, body: '<h1>Bad Gateway</h1>' }),
      (route) => route.abort(),
    ];
    await page.route('**/api/snapshot', (route) => (failures.shift() ?? (() => route.continue()))(route));
    await join(page, host.inviteLink, 'Gus');
    await expect(page.getByRole('alert')).toContainText('this page will catch up by itself');
    await expect(page.getByText('On the server, as Gus')).toBeVisible();
    await expect(page.getByRole('alert')).toBeHidden();
    await page.close();
  },
);

test('without ?store=server, nothing of its client is loaded', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await new ChatPage(page, apps[0].id).visit();
  expect((await Promise.all(scripts)).join()).not.toMatch(/api\/events|cannot be reached/);
});
