import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { ChatCell } from '../views/ChatCell.tsx';
import { emptyChat } from './chat.ts';
import { textProblem } from './limits.ts';
import { parseDataset, parseIncoming } from './parseDataset.ts';
import { excerpt, firstCharacters, fold } from './text.ts';

const FAMILY = '👨‍👩‍👧‍👦';
const accented = (accents) => `a${'\u0301'.repeat(accents)}`;
const HUGE = {
  letters: (size) => 'x'.repeat(size),
  accents: accented,
  'accents out of order': (size) => `a${'\u0301\u0316'.repeat(size / 2)}`,
  'joined emoji': (size) => '👩\u200D'.repeat(size / 3),
  'Korean consonants': (size) => '\u1100'.repeat(size),
  flags: (size) => '🇳🇴'.repeat(size / 4),
  'large characters': (size) => accented(299).repeat(size / 300),
};

afterEach(() => vi.restoreAllMocks());

/** The size of each text that reaches the two calls whose cost grows faster than their text. */
function workOf(action) {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  const normalize = vi.spyOn(String.prototype, 'normalize');
  action();
  const sizes = [...segment.mock.calls.flat(), ...normalize.mock.contexts].map(({ length }) => length);
  vi.restoreAllMocks();
  return sizes;
}

test.each(Object.entries(HUGE))('the work on %s stops growing at the limit', (_name, make) => {
  const [large, larger] = [make(300_000), make(900_000)].map((text) =>
    workOf(() => {
      expect(textProblem('message', text)).toContain('at most');
      expect(textProblem('title', text)).toContain('at most');
      expect(excerpt(text, 120).length).toBeLessThan(3000);
      fold(text);
    }),
  );
  expect(larger).toEqual(large);
  expect(Math.max(...large)).toBeLessThan(1000);
});

test.each([
  ['10,000 families', FAMILY.repeat(10_000), undefined],
  ['10,000 families with skin tones', '👨🏽‍👩🏽‍👧🏽‍👦🏽'.repeat(10_000), undefined],
  ['the largest character', `Hi ${accented(399)}!`, undefined],
  ['10,001 families', FAMILY.repeat(10_001), 'A message can have at most 10,000 characters.'],
  ['900,000 letters', 'x'.repeat(900_000), 'A message can have at most 10,000 characters.'],
  ['a larger character', `Hi ${accented(400)}!`, expect.stringContaining('at most 400 UTF-16')],
  ['100,000 accents', accented(100_000), expect.stringContaining('at most 400 UTF-16')],
  ['too many large characters', accented(99).repeat(2001), expect.stringContaining('at most 200,000 UTF-16')],
])('a message of %s', (_name, text, problem) => {
  expect(textProblem('message', text)).toEqual(problem);
});

test('reading in pieces finds the same characters as reading the whole', () => {
  const unit = fc.constantFrom(
    'a',
    '\u0301',
    '\u200D',
    '👩',
    '🏽',
    '🇳',
    '\r',
    '\n',
    '\u1100',
    'क्',
    '\uD83D',
    FAMILY,
  );
  fc.assert(
    fc.property(
      fc.string({ unit, minLength: 300, maxLength: 600 }),
      fc.integer({ min: 20, max: 500 }),
      (text, count) => {
        const whole = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
        expect(firstCharacters(text, count)).toBe(whole.slice(0, count).join(''));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test('a row of the list is short, whatever was stored, and leaves a usual preview as it is', () => {
  const row = (title, sender, text) => {
    const chat = {
      ...emptyChat({ id: 'a', title, kind: 'group', activeAt: 0, tick: 0 }),
      preview: { sender, text },
    };
    return renderToStaticMarkup(createElement(ChatCell, { chat, tab: 'all' }));
  };
  const huge = accented(100_000);
  expect(row(huge, huge, huge).length).toBeLessThan(2000);
  const usual = excerpt(`${FAMILY} `.repeat(200), 120);
  expect(row('Team', 'Ada', usual)).toContain(`<bdi>${usual}</bdi>`);
});

const chat = { id: 'a', title: 'A', kind: 'group' };
const message = { id: 1, chatId: 'a', sender: 'Ada', content: 'Hi', sentAt: '2026-03-14' };

test.each([
  ...Object.keys(chat).map((field) => [
    `chats[0].${field}`,
    (text) => parseDataset({ chats: [{ ...chat, [field]: text }], messages: [] }),
  ]),
  ...Object.keys(message).map((field) => [
    `messages[0].${field}`,
    (text) => parseDataset({ chats: [chat], messages: [{ ...message, [field]: text }] }),
  ]),
  ['message.sender', (text) => parseIncoming({ ...message, sender: text })],
])('huge text as %s is refused in a short sentence', (place, parse) => {
  for (const make of Object.values(HUGE)) {
    expect(() => parse(make(300_000))).toThrow(place);
    expect(() => parse(make(300_000))).toThrow(/^.{1,5000}$/);
  }
});
