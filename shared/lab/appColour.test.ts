import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appColour } from './appColour.ts';

test('any number of apps each get a colour of their own', () => {
  const css = readFileSync('bench/report/report.css', 'utf8');
  const colours = Array.from({ length: 30 }, (_, index) => {
    const [, variable, fallback] = /^var\((.+?), (.+)\)$/.exec(appColour(index));
    return new RegExp(`${variable}: (.+);`).exec(css)?.[1] ?? fallback;
  });
  expect(new Set(colours).size).toBe(30);
  for (const colour of colours) expect(colour).toMatch(/^light-dark\(/);
});
