import { existsSync, mkdtempSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { judge } from '../conclusions/claims.ts';
import { bench } from '../main.ts';
import { readCounted, readPublished } from '../published.ts';
import { scriptKB } from '../questions/memory/figures.ts';
import { FASTEST } from '../questions/stream/figures.ts';
import { cellText } from '../questions/Table.ts';
import { gather } from '../results/gather.ts';
import { conclusionsOf } from '../testing/controls.ts';
import { chartOf } from './chart.ts';
import { field, toCsv } from './csv.ts';
import { besidePublished, headlineOf } from './headline.ts';
import { toHtmlPage } from './html.ts';
import { generatedDocs } from './markdown.ts';
import { ratesOf } from './rates.ts';
import { sectionsOf } from './sections.ts';
import { earlyText, toText } from './text.ts';

test.each(Object.keys(generatedDocs))('%s is what `npm run docs` makes of the published results', (doc) => {
  const present = readFileSync(doc, 'utf8');
  expect(generatedDocs[doc](readPublished(), present)).toBe(present);
});

const wordsIn = (text) =>
  text
    .replace(/<.*?>|\]\(.*?\)/g, ' ')
    .split(/\s+/)
    .filter((word) => /\w/.test(word)).length;

test('the results open in 200 words beside the table, take 1,500 in all, and give a claim 40', () => {
  const page = readFileSync('docs/results.md', 'utf8');
  expect(wordsIn(page.split('## Claims')[0].replace(/^\|.*/gm, ''))).toBeLessThanOrEqual(200);
  expect(wordsIn(page)).toBeLessThanOrEqual(1500);
  // Two words are left for the link.
  expect(judge(readPublished()).filter(({ evidence }) => wordsIn(evidence) > 38)).toEqual([]);
});

test('the headline has seven short rows of plain numbers, which the tables that they link to have too', () => {
  const results = readPublished();
  const tables = sectionsOf(results).flatMap((section) => section.tables);
  const { rows } = headlineOf(results);
  expect(rows).toHaveLength(7);
  for (const { label, cells, source } of rows) {
    expect(label.split(' ').length, label).toBeLessThanOrEqual(5);
    expect(cells.map(cellText).join(' '), label).toMatch(/^[\d,.]+( [\d,.]+){5}$/);
    const values = (row) => row.cells.map((cell) => cell?.value);
    expect(tables.find(({ id }) => id === source).rows.map(values)).toContainEqual(values({ cells }));
    expect(readFileSync('README.md', 'utf8')).toContain(`[${label}](docs/measurements.md#${source})`);
    expect(readFileSync('docs/measurements.md', 'utf8')).toContain(`<a id="${source}">`);
  }
});

test.each([
  [[100, 119, 120, 100, 300, 110], '**100** | **119** | 120 | **100** | 300 | **110**'],
  [[30, 20, 29, 31, 40, 50], '30 | **20** | **29** | 31 | 40 | 50'],
])('of the lines %j, the best is bold, with whatever ties with it', (lines, expected) => {
  const published = readPublished();
  const smallSizes = published.smallSizes.map((size, index) => ({ ...size, lines: lines[index] }));
  const results = { ...published, smallSizes };
  expect(generatedDocs['docs/results.md'](results)).toContain(`#small-figures) | ${expected} |`);
  const row = /Lines, small app.*?<\/tr>/.exec(toHtmlPage(results))[0];
  expect(row.match(/(?<=<strong>)\d+/g)).toEqual(expected.match(/(?<=\*)\d+/g));
});

test('a rate that reached the end of the search is drawn as a lower bound, and no other is', () => {
  const published = readPublished();
  const trial = (entry, perSecond, keyMs) => ({ entry, round: 0, perSecond, keyMs, behindMs: 0 });
  const streamTrials = [
    trial('redux', 400, 16),
    trial('redux', 480, 900),
    trial('redux:solved', FASTEST, 16),
  ];
  const results = { ...published, streamTrials };
  const bars = chartOf(ratesOf(results)).match(/<div class="of .*?<\/div>/g);
  expect(bars.map((bar) => [bar.replace(/(<.*?>)+/g, ' ').trim(), bar.includes('<path')])).toEqual([
    ['Redux (as written) 400', false],
    ['Redux (after the fix) 60,000 or more', true],
  ]);
  expect(generatedDocs['docs/rates.svg'](results).match(/or more/g)).toHaveLength(1);
});

test('the CSV keeps every row that the headline of the fourth release had', () => {
  const csv = toCsv(readPublished());
  for (const name of [
    'Wiring, lines',
    'Lines of code with caching, prefetching and retries',
    'Lines changed for 9 new requirements',
    'Re-renders for an event, with memo: geometric mean of 15 scenarios',
    'Memory at start (JS heap): fixed cost, without React or data, kB',
    'Memory for each 1,000 chats, kB',
    'Memory in all, with 200 chats and the simulated server, kB',
    'Most messages a second without lag, 2,000 chats: as written (default batching)',
    'Most messages a second after only a small batching fix (busy-room)',
    'JavaScript first loaded, gzipped kB',
  ])
    expect(csv).toContain(`,${field(name)},Redux,`);
});

test('the terminal shows the heap of a run at one size, and the figures of a run with a change', () => {
  const run = anotherRun();
  const text = (change) => toText({ ...run, ...change }, 'none', 200);
  expect(text({})).not.toMatch(/Memory in all|Most messages/);
  expect(text({ memory: run.memory.filter(({ workload }) => workload === 'usual') })).toContain(
    'Memory in all',
  );
  expect(text({ change: 'busy-room' })).toContain('Most messages');
});

test('every table links to a heading of the method', () => {
  const headings = readFileSync('docs/benchmark.md', 'utf8')
    .toLowerCase()
    .match(/(?<=^## ).*/gm);
  const heads = readFileSync('docs/measurements.md', 'utf8').match(/^\|.*(?=\n\| ---)/gm);
  for (const head of heads)
    expect(headings, head).toContain(/benchmark\.md#([\w-]+)/.exec(head)?.[1].replaceAll('-', ' '));
});

test('links to the sections that the results once had still land', () => {
  const page = readFileSync('docs/results.md', 'utf8');
  const anchors =
    'findings changes renders time growth-with-size memory variants consistency code targets anomalies';
  for (const id of anchors.split(' ')) expect(page).toContain(`<a id="${id}">`);
});

test('the published run shows all that each conclusion says', () => {
  const conclusions = [...conclusionsOf(readPublished()).values()];
  expect(conclusions).toHaveLength(13 + 18);
  expect(conclusions.filter(({ holds }) => !holds)).toEqual([]);
  expect(JSON.stringify(conclusions)).not.toContain('NaN');
});

test('no measured conclusion holds of a run without figures', () => {
  const empty = { ...readPublished(), ...gather([]) };
  const standing = [...conclusionsOf(empty).values()].filter(
    ({ holds, isByConstruction, verdict }) => holds && !isByConstruction && verdict !== 'Undecided',
  );
  expect(standing).toEqual([]);
});

/** Every measured figure differs from the published one. */
function anotherRun() {
  const { renders, memory, ...rest } = readPublished();
  const started = ({ stages }) => ({ ...stages.started, heap: stages.started.heap * 2 });
  return {
    ...rest,
    date: '2030-01-01',
    renders: renders.map((one) => ({ ...one, events: one.events * 2 })),
    memory: memory.map((one) => ({ ...one, stages: { ...one.stages, started: started(one) } })),
  };
}

test('another run is shown beside the published one, and draws no conclusion', () => {
  const [published, other] = [readPublished(), anotherRun()].map(toHtmlPage);
  const marks = (html) => ['<strong data-verdict', 'as published'].map((mark) => html.includes(mark));
  expect([marks(published), marks(other)]).toEqual([
    [true, false],
    [false, true],
  ]);
});

test('a published figure stands only beside one that measures the same thing', () => {
  const run = anotherRun();
  const beside = (change, isOutdated = false) => {
    const { rows } = besidePublished({ ...run, ...change }, { ...readPublished(), isOutdated });
    return [...new Set(rows.filter((_, index) => rows[index + 1]?.isAside).map(({ source }) => source))];
  };
  const [renders, heap] = ['typical-re-renders', 'heap-cost'];
  const renamed = (id) => (id === 'churn' ? 'added' : id);
  const asManyScenarios = {
    scenarios: run.scenarios.map((one) => ({ ...one, id: renamed(one.id) })),
    renders: run.renders.map((one) => ({ ...one, scenario: renamed(one.scenario) })),
  };
  expect(beside({ appsHash: 'edited' })).toEqual([renders, heap]);
  expect(beside(asManyScenarios)).toEqual([heap]);
  expect(beside({ browser: 'Chromium 1' })).toEqual([renders]);
  expect(beside({ workloads: run.workloads.with(0, { id: 'usual', label: '5 chats' }) })).toEqual([]);
  expect(beside({ change: 'rename' })).toEqual([]);
  expect(beside({ appsHash: 'edited' }, true)).toEqual([]);
});

test('the terminal gets one screen, however much went wrong', () => {
  const failures = Array.from({ length: 40 }, (_, index) => 'A page\nfailed. '.repeat(index ? 50 : 25));
  const results = {
    ...anotherRun(),
    machine: 'x'.repeat(900),
    partial: true,
    failures,
  };
  const lines = [earlyText(results), toText(results, 'those that fit')].join('\n').split('\n');
  expect(lines.length).toBeLessThanOrEqual(60);
  expect(lines.filter(({ length }) => length > 100)).toEqual([]);
  expect(lines).toContain('This run is partial: it was stopped before its end.');
});

test('the terminal gets the whole reason of a failure', () => {
  const failure = `Redux, 200 chats: ${'A long title. '.repeat(200)}\n\u001B[2mThe reason.\u001B[22m`;
  const text = toText({ ...anotherRun(), partial: true, failures: [failure, failure] }, 'none');
  expect(text).toMatch(/The\sreason\.\nThe report names \d more\.$/);
});

test.each([80, 40, 20])('every table fits a terminal of %i columns', (width) => {
  const results = { ...readPublished(), date: '2030-01-01' };
  const text = [earlyText(results, width), toText(results, 'all', width)].join('\n');
  expect(text.split('\n').filter(({ length }) => length > width)).toEqual([]);
});

test('in a narrow terminal, no figure is lost or broken', () => {
  const figures = (most) => new Set(toText(readPublished(), 'all', most).match(/\d[\d.,]*\d/g));
  expect(figures(40)).toEqual(figures(1000));
});

test('a noisy machine and a wrong page each get a line beside their figures', () => {
  const results = readPublished();
  const times = results.times.map((one) =>
    one.entry === 'control' ? { ...one, mainThreadMs: one.mainThreadMs.map((ms) => ms * 2) } : one,
  );
  const consistency = results.consistency.map((one) => ({
    ...one,
    wrongAtRest: Number(one.entry === 'redux'),
  }));
  const html = toHtmlPage({ ...results, times, consistency });
  expect(html).toMatch(/<\/table><\/div><p class="warning">The machine was noisy: .* 1\d\d%/);
  expect(html).toContain('</table></div><p class="warning">Two screens still differed at rest in Redux.');
});

test('the docs and the site show the counted figures', () => {
  const { code, costs, scriptGzipBytes } = readCounted();
  const published = readPublished();
  expect(published).toMatchObject({ code, costs });
  expect(scriptKB(published, 'redux')).toBe(scriptGzipBytes.redux / 1000);
});

test.each([true, false])('the docs say that the apps have changed only if they have (%s)', (isOutdated) => {
  const results = { ...readPublished(), isOutdated };
  const pages = ['README.md', 'docs/results.md', 'docs/measurements.md'].map((doc) =>
    generatedDocs[doc](results, readFileSync(doc, 'utf8')),
  );
  for (const page of pages)
    expect(page.includes(`commit ${results.commit}, and the apps have changed since`)).toBe(isOutdated);
});

test('a run says that the published figures are older only if it measured other apps than they did', () => {
  const published = { ...readPublished(), isOutdated: true };
  const noteOf = (appsHash) => besidePublished({ ...readPublished(), date: '', appsHash }, published).note;
  expect(noteOf('other apps')).toContain('the apps have changed since');
  expect(noteOf(published.appsHash)).toBeUndefined();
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
  vi.stubEnv('COLUMNS', '1000');
  try {
    await bench(['--from', json, '--tables', '--csv', csv, '--html', html]);
    return [log.mock.calls.join(), readFileSync(csv, 'utf8'), readFileSync(html, 'utf8')];
  } finally {
    log.mockRestore();
    vi.unstubAllEnvs();
  }
}

test('--from reports results that the first release saved, with nothing left out', async () => {
  const [text, csv, html] = await from(Buffer.from(`\uFEFF${released}`, 'utf16le'));
  expect(text).toMatch(/Receive in other chats \(message\) +1\.03 .* 1\.26 /);
  expect(text).toMatch(/Lines of code, without a cache, libraries or shared code +470 +764 +987/);
  expect(csv).toContain('retired,From version 1,Commits whose props disagreed: send (usual),Redux,25');
  expect(html).toContain('Files that mention Drafts');
  expect(text + csv + html).not.toMatch(/NaN|undefined/);
});

test('--from reports results that the second release saved', async () => {
  const [text, csv, html] = await from(gunzipSync(readFileSync('bench/testing/results-fa718de.json.gz')));
  expect(text).toMatch(/or shared code +469 +780 +995 \(\+ \d+ in our library\) +530/);
  expect(csv).toContain('section,table,row,column,value,low,high,remark\r\n');
  expect(csv).toContain(
    'consistency,All scenarios,"The title: ms wrong on the way, in all",ViewState MVVM,533,,,',
  );
  expect(text + csv + html).not.toMatch(/NaN|undefined/);
});

test('--from reports the figures that the third release saved, and not those counted since', async () => {
  const [text, csv, html] = await from(gunzipSync(readFileSync('bench/testing/results-106855d.json.gz')));
  expect(text).toMatch(/or shared code +469 +779 +1,017 \(\+ \d+ in our library\) +530/);
  expect(text).toMatch(/Largest view with its hooks, lines +126 /);
  expect(csv).toContain('code,Size,"Wiring, lines",Model-View,469,');
  expect(text + csv + html).not.toMatch(/NaN|undefined/);
});

test('--from reports results that the fourth release saved, which have no small apps', async () => {
  const [text, csv, html] = await from(gunzipSync(readFileSync('bench/testing/results-49b77b8.json.gz')));
  expect(text).toMatch(/or shared code +739 +541/);
  expect(csv).toContain('code,Size,"Wiring, lines",Redux,739,');
  expect(text + csv + html).not.toMatch(/NaN|undefined|Small apps/);
});

test.each([
  ['{"version":6}', 'version 6, from a newer Triptych'],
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

test('--from refuses a huge file by the limit', async () => {
  const file = join(mkdtempSync(join(tmpdir(), 'triptych-')), 'run.json');
  writeFileSync(file, '');
  truncateSync(file, 600e6);
  await expect(bench(['--from', file])).rejects.toThrow('run.json: A results file can be at most 200 MB.');
});

test('under npm, every path is taken from the folder where the command was typed', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'triptych-'));
  const env = { INIT_CWD: folder, npm_lifecycle_event: 'bench', npm_package_json: resolve('package.json') };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  writeFileSync(join(folder, 'run.json'), released);

  await bench(['--from', 'run.json', '--json', 'new.json', '--csv', 'new.csv']);
  for (const name of ['new.json', 'new.csv', 'triptych-report.html'])
    expect(existsSync(join(folder, name)), name).toBe(true);
  await expect(bench(['--data', 'run.json'])).rejects.toThrow('run.json: dataset.chats: is missing');
});
