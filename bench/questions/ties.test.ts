import { expect, test } from 'vitest';
import { areAlike, inLines, isLess, isMore } from './ties.ts';

test.each([
  [119, 100, false, false],
  [120, 100, true, true],
  [14, 5, true, false],
  [15, 5, true, true],
  [0, 0, false, false],
])('%i against %i is more: %s, and in lines: %s', (large, small, asFigures, asLines) => {
  const verdicts = (rule) => [
    rule.isMore(large, small),
    rule.isLess(small, large),
    !rule.areAlike(small, large),
  ];
  expect(verdicts({ isMore, isLess, areAlike })).toEqual([asFigures, asFigures, asFigures]);
  expect(verdicts(inLines)).toEqual([asLines, asLines, asLines]);
});

test('a missing figure is neither more, nor less, nor a tie', () => {
  expect([isMore(NaN, 1), isLess(NaN, 1), areAlike(NaN, 1)]).toEqual([false, false, false]);
});
