import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateChats } from '../lab/generateChats.ts';
import { arrangeChats, withChat } from './chatList.ts';
import { placeAt, urlOf } from './place.ts';
import { fold } from './text.ts';
import { emptyTimeline, shownMessages, withMessage, withPage } from './timeline.ts';

const quick = { seed: 1, numRuns: 200 };

test('any place survives being written as a URL', () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const places = fc.record({
    tab: fc.constantFrom('all', 'favourites'),
    chatId: text,
    text,
    dialog: fc.constantFrom('settings', undefined),
  });
  fc.assert(
    fc.property(places, (place) => {
      expect(placeAt(urlOf(place))).toMatchObject(place);
    }),
    quick,
  );
});

test('however a page and events interleave, each message shows once, in order, at its newest', () => {
  const { messages } = generateChats(1, 12);
  const stalePage = {
    messages: messages.slice(4, 9).map((message) => ({ ...message, status: 'sending' })),
    older: messages[4],
  };
  fc.assert(
    fc.property(fc.shuffledSubarray([stalePage, ...messages], { minLength: 13 }), (arrivals) => {
      const timeline = arrivals.reduce(
        (sofar, one) => (one === stalePage ? withPage(sofar, one) : withMessage(sofar, one)),
        emptyTimeline,
      );
      expect(shownMessages(timeline)).toEqual(messages.slice(4));
    }),
    quick,
  );
});

test('the list does not depend on the order in which chats are held', () => {
  const chats = generateChats(12, 10).chats.map((chat, index) => ({
    ...chat,
    title: `Same ${index % 2}`,
    unread: index % 3,
  }));
  fc.assert(
    fc.property(
      fc.shuffledSubarray(chats, { minLength: 12 }),
      fc.constantFrom('recent', 'name', 'unread'),
      (shuffled, sort) => {
        const arrange = (held) => arrangeChats(held, { search: '', sort, reversed: false }, 'all', false);
        expect(arrange(shuffled)).toEqual(arrange(chats));
        expect(arrange(shuffled.reduce(withChat, []))).toEqual(arrange(chats));
      },
    ),
    quick,
  );
});

test('titles sort by the alphabet, with numbers in order, and match without accents', () => {
  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
  const title = fc.string({ unit: fc.constantFrom('a', 'Á', 'b', '1', '10', '2'), maxLength: 3 });
  fc.assert(
    fc.property(fc.array(title), fc.constantFrom('', 'a', '1'), (titles, search) => {
      const chats = titles.map((one, index) => ({ id: `${100 + index}`, title: one }));
      expect(arrangeChats(chats, { search, sort: 'name' }, 'all', false)).toEqual(
        chats
          .filter((chat) => fold(chat.title).includes(fold(search)))
          .sort((a, b) => collator.compare(a.title, b.title)),
      );
    }),
    quick,
  );
});

test('arranging remembers nothing, so even a chat that was changed in place takes its new place', () => {
  const chats = ['a', 'b'].map((id, activeAt) => ({ id, title: id, activeAt }));
  const first = () => arrangeChats(chats, { search: '', sort: 'recent' }, 'all', false)[0].id;
  expect(first()).toBe('b');
  chats[0].activeAt = 2;
  expect(first()).toBe('a');
});

test('generated data is the same every time, and c1 is the most recent, with half the messages', () => {
  const { chats, messages } = generateChats(200, 10_000);
  expect(generateChats(200, 10_000).messages).toEqual(messages);
  expect(messages.filter(({ chatId }) => chatId === 'c1')).toHaveLength(5000);
  expect([messages.at(-1).chatId, chats.at(-1).id]).toEqual(['c1', 'c200']);
});
