import { findViolations } from '../support/axe.ts';
import { expect, MEMORY, NARROW, test, WIDE } from '../support/test.ts';

for (const [colorScheme, viewport, background] of [
  ['light', NARROW, 'rgb(255, 255, 255)'],
  ['dark', WIDE, 'rgb(22, 24, 29)'],
] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, viewport, reducedMotion: 'reduce' });

    test('the theme follows the system, and axe-core finds nothing on any screen', async ({ chat, page }) => {
      await chat.visit('#/', MEMORY);
      await expect(page.locator('html')).toHaveCSS('background-color', background);
      const steps = [
        () => chat.settled(),
        () => chat.search.fill('nothing like it'),
        () => chat.search.fill('').then(() => chat.paste('#/chats/running/info')),
        () => chat.paste('#/chats/running').then(() => chat.scrollLog(900)),
        () =>
          chat
            .setNetwork({ offline: true })
            .then(() => chat.paste('#/chats/dad'))
            .then(() => chat.send('Not sent')),
        () => chat.paste('#/?dialog=settings'),
        () => chat.paste('#/?dialog=new-chat').then(() => chat.press('Create')),
        () => chat.paste('#/chats/nobody'),
      ];
      for (const step of steps) {
        await step();
        await chat.settled();
        expect(await findViolations(page), String(step)).toEqual([]);
      }
    });
  });
}

test('Tab reaches every control, also in rows that are not yet in the page', async ({ chat, page }) => {
  await chat.visit('#/', '?chats=40&messages=80');
  await chat.button('New chat').focus();
  const names = [];
  for (let presses = 0; presses < 46; presses++) {
    await page.keyboard.press('Tab');
    await chat.settled();
    names.push(
      await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    );
  }
  expect(names.slice(0, 6)).toEqual([
    'Settings',
    'Search chats',
    'All',
    'Favourites',
    'Sort by',
    'Reverse order',
  ]);
  expect(names.at(-1)).toMatch(/^Favourite .* 20$/);
});
