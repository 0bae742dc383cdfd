import { expect, test } from 'vitest';
import { highestRate } from './figures.ts';
import { nextRate } from './search.ts';

function search(limit, failure = { behindMs: 1001 }) {
  const streamTrials = [];
  for (let perSecond; (perSecond = nextRate(streamTrials, 2000, 2, 2 ** (1 / 4)));)
    streamTrials.push({
      entry: 'app',
      round: 0,
      perSecond,
      keyMs: 200,
      behindMs: 1000,
      ...(perSecond > limit && failure),
    });
  return streamTrials;
}

test.each([30, 333, 2000, 2001, 17_000, 63_000])('a search finds a limit of %i, in a few trials', (limit) => {
  for (const failure of [{ behindMs: 1001 }, { keyMs: 201 }]) {
    const streamTrials = search(limit, failure);
    const { value } = highestRate({ streamTrials }, 'app');
    expect(value).toBeLessThanOrEqual(limit);
    expect(value).toBeGreaterThan(limit / 1.25);
    expect(streamTrials.length).toBeLessThanOrEqual(10);
  }
});

test('a search ends at either bound, and one that was cut short gives no figure', () => {
  const rates = [search(0), search(Infinity), search(9000).slice(0, 2)].map(
    (streamTrials) => highestRate({ streamTrials }, 'app')?.value,
  );
  expect(rates).toEqual([0, 64_000, undefined]);
});
