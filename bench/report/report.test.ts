import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import { readPublished } from '../published.ts';
import { parseResults } from '../results.ts';
import { field, toCsv } from './csv.ts';
import { toHtmlPage } from './html.ts';
import { generatedDocs } from './markdown.ts';

const verdictOf = (number, results) => judgeClaims(new Figures(results))[number - 1].verdict;

test.each(Object.keys(generatedDocs))('%s is what `npm run docs` makes of the published results', (doc) => {
  const present = readFileSync(doc, 'utf8');
  expect(generatedDocs[doc](readPublished(), present)).toBe(present);
});

test('the published run gives all 18 claims a verdict', () => {
  const verdicts = judgeClaims(new Figures(readPublished())).map(({ verdict }) => verdict);
  expect(verdicts).toHaveLength(18);
  expect(verdicts).not.toContain('not measured');
});

test('verdicts follow the figures', () => {
  const results = readPublished();
  const withLines = (...lines) => ({
    ...results,
    code: results.code.map((code, index) => ({ ...code, wiring: { lines: lines[index] } })),
  });
  expect(
    [
      [100, 125, 200],
      [100, 124, 200],
      [100, 110, 90],
    ].map((lines) => verdictOf(1, withLines(...lines))),
  ).toEqual(['holds', 'depends', 'does not hold']);

  const torn = (disagreements) => ({
    ...results,
    renders: results.renders.map((record) => ({ ...record, disagreements })),
  });
  expect([6, 17].flatMap((claim) => [verdictOf(claim, torn(0)), verdictOf(claim, torn(1))])).toEqual([
    'holds',
    'does not hold',
    'does not hold',
    'holds',
  ]);
  expect(verdictOf(2, { ...results, renders: [] })).toBe('not measured');
});

test("a file's name stays text in the report and the CSV", () => {
  const results = { ...readPublished(), workloads: [{ id: 'usual', label: '<script>"a",b.json' }] };
  expect(toHtmlPage(results)).not.toContain('<script');
  expect(toCsv(results)).toContain('<script>""a"",b.json');
  expect(['=1+1', '@x', -1.5].map(field)).toEqual(["'=1+1", "'@x", '-1.5']);
});

test('results of another version are refused by name', () => {
  expect(() => parseResults('{"version":2}')).toThrow('version 2');
});
