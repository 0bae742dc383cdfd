import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { ourCosts } from '../../changes/tools/figures.ts';
import { anomaliesOf } from '../analyse/anomalies.ts';
import { judgeClaims } from '../analyse/claims.ts';
import { Figures } from '../analyse/Figures.ts';
import { findingsOf } from '../analyse/findings.ts';
import { bench } from '../main.ts';
import { readPublished } from '../published.ts';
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

test('the published run supports every finding, and a run that differs does not', () => {
  const results = readPublished();
  const unsupported = (run) =>
    findingsOf(new Figures(run))
      .filter(({ isSupported }) => !isSupported)
      .map(({ section }) => section);
  expect([findingsOf(new Figures(results)).length, unsupported(results)]).toEqual([7, []]);

  const slow = results.times.map((one) =>
    one.entry === 'redux' ? { ...one, mainThreadMs: one.mainThreadMs.map((ms) => ms + 2) } : one,
  );
  const stale = results.consistency.map((one) => ({ ...one, wrongAtRest: 1 }));
  expect(unsupported({ ...results, times: slow, consistency: stale })).toEqual(['time', 'consistency']);
  expect(anomaliesOf(new Figures({ ...results, consistency: stale }))[0]).toMatch(/at rest.*Unexplained/);
});

test('the published lines of each change are those of its patches', () => {
  const lines = (costs) =>
    costs.map(({ change, entry, added, removed }) => [change, entry, added, removed].join());
  expect(lines(readPublished().costs), 'run npm run bench:publish').toEqual(lines(ourCosts()));
});

test('a verdict stands only if it does at half the margin and at double', () => {
  const results = readPublished();
  const withLines = (lines) => ({
    ...results,
    code: results.code.map((code, index) => ({
      ...code,
      wiring: { lines: lines[index] },
      navigation: { lines: 0 },
      kit: { lines: 0 },
    })),
  });
  expect(
    [
      [100, 140, 200],
      [100, 139, 200],
      [100, 111, 200],
      [100, 109, 200],
      [100, 109, 90],
    ].map((lines) => verdictOf(1, withLines(lines))),
  ).toEqual(['holds', 'too close to call', 'too close to call', 'depends', 'does not hold']);
  expect(verdictOf(2, { ...results, renders: [] })).toBe('not measured');
});

test("a file's name stays text in the report and the CSV", () => {
  const results = { ...readPublished(), workloads: [{ id: 'usual', label: '<script>"a",b.json' }] };
  expect(toHtmlPage(results)).not.toContain('<script');
  expect(toCsv(results)).toContain('<script>""a"",b.json');
  expect(['=1+1', '@x', -1.5].map(field)).toEqual(["'=1+1", "'@x", '-1.5']);
});

const released = gunzipSync(readFileSync('bench/testing/results-58bbb75.json.gz')).toString();

async function from(content) {
  const [json, csv, html] = ['run.json', 'run.csv', 'run.html'].map(
    (
      (folder) => (name) =>
        join(folder, name)
    )(mkdtempSync(join(tmpdir(), 'triptych-'))),
  );
  writeFileSync(json, content);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await bench(['--from', json, '--csv', csv, '--html', html]);
    return [log.mock.calls.join(), readFileSync(csv, 'utf8'), readFileSync(html, 'utf8')];
  } finally {
    log.mockRestore();
  }
}

test('--from reports results that the first release saved, with nothing left out', async () => {
  const [text, csv, html] = await from(Buffer.from(`\uFEFF${released}`, 'utf16le'));
  expect(text).toMatch(/Receive in other chats \(message\) +1\.03 .* 1\.26 /);
  expect(text).toMatch(/Wiring, lines +470 +764 +987/);
  expect(csv).toContain('retired,From version 1,Commits whose props disagreed: send (usual),Redux,25');
  expect(html).toContain('Files that mention Drafts');
  expect(text + csv + html).not.toMatch(/NaN|undefined/);
});

test.each([
  ['{"version":3}', 'version 3, from a newer Triptych'],
  [released.slice(0, 5000), 'not valid JSON'],
  ['', 'not valid JSON'],
  ['null', 'they have no version'],
  ['{"version":1,"chats":[]}', 'renders is missing or wrong'],
  [
    released.replace('"mainThreadMs":[', '"mainThreadMs":["x",'),
    'times.0.mainThreadMs.0 is missing or wrong',
  ],
])('--from refuses a newer or damaged file in one line (%#)', async (content, reason) => {
  await expect(from(content)).rejects.toThrow(new RegExp(`^[^\n]*run.json: [^\n]*${reason}[^\n]*$`));
});
