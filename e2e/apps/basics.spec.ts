import { mixedHeights } from '../support/datasets.ts';
import { expect, test } from '../support/test.ts';

test('the first visit lists the demo chats, most recent first', async ({ chat }) => {
  await chat.visit();
  expect(await chat.titles()).toEqual([
    'Lisbon trip',
    'Maya Okafor',
    'Running club',
    'Café Europa',
    'Dad',
    'Kofi Mensah',
  ]);
});

test('a chat opens by its URL, at its newest message', async ({ chat }) => {
  await chat.visit('#/chats/running');
  await expect(chat.heading('Running club')).toBeVisible();
  await expect(chat.articles.last()).toContainText('Run 160:');
  await expect(chat.articles.last()).toBeInViewport({ ratio: 1 });
});

test('history pages back to the first message, with no gap and no repeat', async ({ chat }) => {
  await chat.visit('#/chats/long');
  await chat.load(mixedHeights(130));
  const seen = new Set<number>();
  while (!seen.has(1)) {
    const numbers = (await chat.texts()).map((text) => parseInt(text.slice(1)));
    expect(numbers).toEqual(numbers.map((_, index) => numbers[0] + index));
    for (const number of numbers) seen.add(number);
    await chat.scrollLog((now) => now - 700);
  }
  expect(seen.size).toBe(130);
});

test('a sent message shows in the log and the preview, and is there after a reload', async ({ chat }) => {
  await chat.visit();
  await chat.open('Dad');
  await chat.send('I will bring three.');
  await chat.settled();
  await expect(chat.box).toHaveValue('');
  await expect(chat.cell('Dad')).toContainText('You: I will bring three.');
  await chat.reload();
  expect((await chat.texts()).slice(-2)).toEqual(['Bring a box. Bring two.', 'I will bring three.']);
});

test('messages arrive live, and the list follows', async ({ chat }) => {
  await chat.visit('#/chats/dad');
  await chat.receive('dad', 'And a bucket.');
  await chat.receive('kofi', 'The ladder misses you.');
  await chat.settled();
  expect((await chat.texts()).at(-1)).toBe('And a bucket.');
  expect((await chat.titles()).slice(0, 2)).toEqual(['Kofi Mensah', 'Dad']);
  await expect(chat.cell('Kofi')).toContainText('The ladder misses you.');
});
