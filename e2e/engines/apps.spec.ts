import { apps, folderOf } from '../../shared/lab/apps.ts';
import { generateChats } from '../../shared/lab/generateChats.ts';
import { mixedHeights } from '../support/datasets.ts';
import { BOX, button, chatLink, eventually, heading, LOG } from './Tab.ts';
import { expect, test } from './test.ts';

const NEWEST = generateChats(50, 2000).messages.findLast(({ chatId }) => chatId === 'c1').content;

for (const [index, app] of apps.entries()) {
  test.describe(app.name, { tag: index === 0 ? [] : '@long' }, () => {
    const id = folderOf(app.id);
    const inMemory = `${id}/?store=memory`;

    test('a long chat opens at its end, with one page loaded and a screenful mounted', async ({ tab }) => {
      await tab.visit(`${id}/?chats=50&messages=2000#/chats/c1`);
      const { messages, scrollHeight, fromEnd } = await tab.log();
      // A page of 50 is about 3,300 px tall.
      expect.soft(scrollHeight, 'the height of what has loaded').toBeLessThan(5000);
      expect.soft(messages.length, 'mounted messages').toBeLessThan(30);
      expect.soft(messages.at(-1)).toMatchObject({ text: NEWEST, inView: true });
      expect.soft(fromEnd).toBeLessThanOrEqual(1);
    });

    test('paging back leaves the message being read in its place', async ({ tab, driver }) => {
      await tab.visit(`${inMemory}#/chats/long`);
      await driver.evaluate((dataset) => window.lab.load(dataset), mixedHeights(200));
      await tab.settled();
      // The page is held back by a failure, not by a delay, so it cannot arrive before the place is noted.
      await driver.evaluate(() => window.lab.setNetwork({ offline: true }));
      await eventually(async () => {
        await tab.scroll(LOG, -5000);
        expect((await tab.log()).scrollTop).toBe(0);
      });
      await tab.expectCount(button('Try again'), 1);
      await driver.evaluate(() => window.lab.setNetwork({ offline: false }));
      const read = (await tab.log()).messages.find(({ inView }) => inView);
      expect(read.text).toMatch(/^#151\./);

      await tab.click(button('Try again'));
      await tab.settled();
      const { messages, scrollTop } = await tab.log();
      expect(scrollTop, 'the height of the older page').toBeGreaterThan(2000);
      expect(Math.abs(messages.find(({ text }) => text === read.text)?.top - read.top)).toBeLessThanOrEqual(
        2,
      );
    });

    test('the box grows with its lines, and what is sent or received comes into view', async ({
      tab,
      driver,
    }) => {
      await tab.visit(`${id}/?chats=50&messages=2000#/chats/c1`);
      const height = () => tab.read(BOX, (box) => box.clientHeight);
      const oneLine = await height();
      await driver.type('One');
      for (const line of ['two', 'three']) {
        await driver.press('Shift', 'Enter');
        await driver.type(line);
      }
      await tab.settled();
      expect.soft(await height(), 'the height of three lines').toBeGreaterThan(oneLine + 30);

      await driver.press('Enter');
      await tab.expectLastMessage('One\ntwo\nthree');
      expect([await tab.draft(), await height()]).toEqual(['', oneLine]);

      await driver.evaluate(() => window.lab.receive({ chatId: 'c1', sender: 'Ada', content: 'Four' }));
      await tab.expectLastMessage('Four');
    });

    test('a dialog takes the keys, closes on Escape, and does its job on Enter', async ({ tab, driver }) => {
      const dialog = { role: 'dialog', name: 'New chat' };
      await tab.visit(`${inMemory}#/`);
      await tab.click(button('New chat'));
      await tab.expectCount(dialog, 1);
      await driver.press('Escape');
      await tab.expectAt(`${inMemory}#/`);
      await tab.expectCount(dialog, 0);

      await tab.click(button('New chat'));
      await tab.expectCount(dialog, 1);
      await driver.type('Zoe');
      await driver.press('Enter');
      await tab.expectCount(heading('Zoe'), 1);
      await tab.expectCount(dialog, 0);
    });

    test("after button Back, the browser's Back shows the list, and Forward the chat", async ({
      tab,
      driver,
    }) => {
      await tab.visit(`${inMemory}#/`);
      await tab.click(chatLink('Dad'));
      await tab.click(button('Chat info'));
      await tab.expectAt(`${inMemory}#/chats/dad/info`);
      await tab.click(button('Back'));
      await tab.expectAt(`${inMemory}#/chats/dad`);

      await driver.back();
      await tab.expectAt(`${inMemory}#/`);
      await tab.expectCount(LOG, 0);
      await driver.forward();
      await tab.expectAt(`${inMemory}#/chats/dad`);
      await tab.expectCount(heading('Dad'), 1);
    });

    test('a page that the browser goes back to shows what was written meanwhile', async ({ tab, driver }) => {
      const other = apps[(index + 1) % apps.length];
      await tab.visit(`${id}/#/chats/dad`);
      await driver.type('Old');
      await tab.settled();
      await tab.click({ role: 'link', name: other.name });
      await tab.expectAt(`${folderOf(other.id)}/#/chats/dad`);
      await tab.send(' news');
      await driver.type('New');
      await tab.settled();

      await driver.back();
      await tab.expectAt(`${id}/#/chats/dad`);
      await tab.expectLastMessage('Old news');
      await eventually(async () => expect(await tab.draft()).toBe('New'));
    });

    test('a reload keeps the screen, a message and a draft', async ({ tab, driver }) => {
      await tab.visit(`${id}/#/chats/dad`);
      await tab.send('Sent');
      await driver.type('Unsent');
      await tab.settled();

      await driver.reload();
      await tab.expectAt(`${id}/#/chats/dad`);
      await tab.expectLastMessage('Sent');
      expect(await tab.draft()).toBe('Unsent');
    });
  });
}
