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
  if (app !== apps[0]) await page.getByRole('link', { name: app.name }).click();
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

test('a link asks for a name, and its secret goes nowhere else', async ({ page, host, errors }) => {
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
    'triptych-server:Gus',
  ]);

  await page.getByRole('link', { name: 'Use this browser' }).click();
  await expect(page.getByText('In this browser')).toBeVisible();
  await page.getByRole('link', { name: 'Use the server' }).click();
  await expect(page.getByText('On the server, as Gus')).toBeVisible();
  await page.close();
  expect(errors.splice(0).map((error) => /\b4\d\d\b/.exec(error)?.[0])).toEqual(['401', '405', '409']);
});

test('while the server is away the page says so and loses nothing, and then catches up', async ({
  browser,
  host,
}) => {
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
});

test('without ?store=server, nothing of its client is loaded', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await new ChatPage(page, apps[0].id).visit();
  expect((await Promise.all(scripts)).join()).not.toMatch(/api\/events|cannot be reached/);
});
