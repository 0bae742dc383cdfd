import { subjects } from '../../shared/lab/apps.ts';
import { ChatPage } from './ChatPage.ts';

export async function watch(page, hash = '') {
  await page.goto(`${process.env.TRIPTYCH_URL}${hash}`);
  await page.locator('.controls details').evaluate((controls) => (controls.open = true));
  return framed(page);
}

export async function framed(page, shown = subjects) {
  const chats = [];
  for (const { id, name } of shown) {
    const frame = await (
      await page.getByTitle(`${name} app`, { exact: true }).elementHandle()
    ).contentFrame();
    await frame.waitForFunction(() => window.lab);
    chats.push(new ChatPage(frame, id));
    await chats.at(-1).settled();
  }
  return chats;
}
