import { mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Codebase } from '../rules/query/Codebase.ts';
import { apps } from '../shared/lab/apps.ts';
import { runJobs } from './harness/runJobs.ts';
import { estimate, isTie, noiseOf, ratioOf, seededRandom } from './harness/statistics.ts';
import { Turns } from './harness/Turns.ts';
import { fromFile } from './harness/workloads.ts';
import { readOptions } from './options.ts';
import { figuresOf } from './questions/code/readSource.ts';
import { heapCostKB } from './questions/memory/figures.ts';
import { typicalRerenders } from './questions/renders/figures.ts';
import { cell, cellText } from './questions/Table.ts';
import { QUESTIONS } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'triptych-'));
function file(content) {
  writeFileSync(join(folder, 'chats.json'), content);
  return join(folder, 'chats.json');
}

describe('--data', () => {
  const json = JSON.stringify(
    {
      chats: [{ id: 1, title: 'Café', kind: 'group' }],
      messages: [{ id: 1, chatId: 1, sender: 'Zoë', content: 'こんにちは 👋', sentAt: '14 Mar 2025 09:26' }],
    },
    null,
    2,
  );
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8', json],
    ['a byte-order mark and CRLF', `\uFEFF${json.replaceAll('\n', '\r\n')}\r\n`],
    ['UTF-16LE', utf16(`\uFEFF${json}`)],
    ['UTF-16BE', utf16(`\uFEFF${json}`).swap16()],
    ['UTF-16 without a mark', utf16(json)],
  ])('reads %s', (_name, content) => {
    expect(fromFile(file(content))).toMatchObject({
      main: { id: '1', title: 'Café', activeAt: Date.UTC(2025, 2, 14, 9, 26) },
      mainTexts: ['こんにちは 👋'],
    });
  });

  test.each([
    [Buffer.from(json, 'latin1'), 'line 5, column 20: not UTF-8 text'],
    ['{\n "chats": [1,\n ]}', 'line 3, column 2: not valid JSON'],
    ['{\n "chats": [] "messages": []}', 'line 2, column 14: not valid JSON'],
    ['', 'the file is empty'],
    [
      json.replace('14 Mar 2025', '03/04/2025'),
      'messages[0].sentAt: "03/04/2025 09:26" could have the day or the month first',
    ],
    ['{"chats":[],"messages":[]}', 'the benchmark needs at least one chat with a message'],
  ])('refuses with the place and the cause (%#)', (content, error) => {
    expect(() => fromFile(file(content))).toThrow(`chats.json: ${error}`);
  });

  test('refuses a file over the limit without reading it', () => {
    truncateSync(file(''), 200_000_001);
    expect(() => fromFile(join(folder, 'chats.json'))).toThrow('at most 200 MB');
    file('');
  });
});

test.each([
  ['--fast', "Unknown option '--fast'"],
  ['--app vue', '--app must be one of model-view, redux, viewstate-mvvm'],
  ['--runs 0', '--runs must be a whole number from 1'],
  ['--runs', 'argument missing'],
  ['--chats 20001', '--chats must be a whole number from 1 to 20000'],
  ['--app model-view --variant whole-store', 'does not exist for that --app'],
  ['--data a.json --chats 5', 'cannot go with --chats'],
  ['--data a.json --json ./a.json', '--json and --data name the same file'],
  ['--change nothing', 'The changes are find, draft-preview'],
  ['--change find --app jotai', '--app must be one of'],
  ['--from a.json --quick', 'cannot go with --quick'],
  ['--from a.json --html a.json', '--html and --from name the same file'],
  ['--quick --thorough', '--quick cannot go with --thorough'],
  ['--headline --scenario open', '--headline cannot go with --scenario'],
  ['--csv no/such/folder.csv', '--csv cannot write'],
])('%s is refused in one line', (args, error) => {
  expect(() => readOptions(args.split(' '))).toThrow(error);
  expect(() => readOptions(args.split(' '))).toThrow(/^.*$/);
});

test('only a run of everything is brief, and --thorough lifts that', () => {
  const runs = [[], ['--thorough'], ['--app', 'redux']];
  expect(runs.map((args) => readOptions(args).brief)).toEqual([true, false, false]);
});

const headlinePages = (...args) =>
  QUESTIONS.flatMap((jobsFor) => jobsFor(readOptions(args), { code: [], costs: [] }))
    .filter(({ isHeadline }) => isHeadline)
    .flatMap(({ pages }) => pages.map(({ id }) => id));

test('the headline opens only the apps and the service alone, or those apps that --app names', () => {
  const all = new Set([...apps.map(({ id }) => id), 'blank']);
  expect([new Set(headlinePages()), new Set(headlinePages('--headline'))]).toEqual([all, all]);
  expect(new Set(headlinePages('--headline', '--app', 'query'))).toEqual(new Set(['query', 'blank']));
});

test('memory is split into a fixed cost and a cost for each 1,000 chats, net of the service', () => {
  const page = (entry, workload, kB) => ({ entry, workload, stages: { started: { heap: kB * 1000 } } });
  const memory = [
    page('blank', 'usual', 1000),
    page('blank', 'large', 9000),
    page('redux', 'usual', 1000 + 700 + 60),
    page('redux', 'large', 9000 + 700 + 600),
  ];
  expect(heapCostKB({ memory }, 'redux')).toEqual({ fixed: 700, perThousandChats: 300 });
  expect(heapCostKB({ memory: memory.slice(0, 3) }, 'redux')).toBeUndefined();
});

test('typical re-renders weigh each scenario alike, and need them all', () => {
  const played = (entry, scenario, rerenders, events) => ({
    entry,
    scenario,
    events,
    workload: 'usual',
    components: [{ rerenders }],
  });
  const results = {
    workloads: [{ id: 'usual' }],
    scenarios: [{ id: 'type' }, { id: 'open' }, { id: 'stream' }],
    renders: [played('a', 'type', 200, 100), played('a', 'open', 50, 1), played('a:some', 'type', 1, 1)],
  };
  expect(typicalRerenders(results, 'a')).toBeCloseTo(10);
  expect(typicalRerenders(results, 'a:some')).toBeUndefined();
});

test('a job that must run alone does, and none starts after a stop', async () => {
  const [running, seen, stop] = [new Set(), [], new AbortController()];
  const jobs = Object.entries({ a: 2, b: 2, c: 1, d: 4, e: 1, f: 4 }).map(([doing, atOnce]) => ({
    doing,
    atOnce,
  }));
  async function work({ doing }) {
    seen.push([...running.add(doing)].join(''));
    await new Promise(setImmediate);
    if (doing === 'e') stop.abort();
    running.delete(doing);
  }
  await runJobs(jobs, work, stop.signal);
  expect(seen).toEqual(['a', 'ab', 'c', 'd', 'e']);
});

test('a median ignores an outlier, and a ratio cancels drift', () => {
  expect(estimate([10, 11, 9, 10, 500, 10, 12])).toMatchObject({ value: 10, low: 9, high: 500 });
  expect(ratioOf([2, 4, 8, 16, 32], [1, 2, 4, 8, 16])).toMatchObject({ value: 2, low: 2, high: 2 });
});

test.each([3, 5, 6, 7, 9, 11, 30])('an interval of %i samples covers 95%, or is called a range', (count) => {
  const random = seededRandom(count);
  // As skewed as times are, with a median of 1.
  const draw = () => -Math.log(random()) / Math.LN2;
  const trials = Array.from({ length: 20_000 }, () => estimate(Array.from({ length: count }, draw)));
  const coverage = trials.filter(({ low, high }) => low <= 1 && 1 <= high).length / trials.length;
  expect(cellText(cell(trials[0], 2)).includes('range')).toBe(coverage < 0.95);
  expect(coverage).toBeLessThan(0.995);
});

test('a difference is a tie inside the noise, across 1, or on too few samples', () => {
  const noise = noiseOf({ value: 1, low: 0.95, high: 1.02, samples: 7 });
  const tie = (value, low, samples = 7) => isTie({ value, low, high: value + 0.01, samples }, noise);
  expect([tie(1.04, 1.03), tie(1.2, 0.99), tie(1.2, 1.19, 3), tie(1.2, 1.19)]).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('pages take turns, one at a time, also after one has failed', async () => {
  const [turns, log] = [new Turns(), []];
  const act = (name) => async () => {
    log.push(name);
    await new Promise(setImmediate);
    log.push(name);
    if (name === 'c') throw new Error('Wrong page');
  };
  const page = async (name) => {
    for (let step = 0; step < 2; step++) await turns.take(act(name));
  };
  const outcomes = await Promise.allSettled(['a', 'b', 'c'].map(page));
  expect(log.join('')).toBe('aabbccaabb');
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected']);
});

test('code figures match a fixture whose figures are known', () => {
  const figures = figuresOf(
    new Codebase({
      'app/ChatListView.tsx':
        "// Why\nimport { useGo } from './useGo.ts';\nimport './SettingsView.tsx';\n\nexport function ChatListView({ draft }) {\n  /** Why */\n  if (draft) return null;\n  return useGo() ?? <p />;\n}",
      'app/SettingsView.tsx': "export * from './kit/Kit.ts';",
      'app/useGo.ts': "export { useNavigate as useGo } from 'react-router';",
      'app/coordinators/Go.ts': 'export const go = 1;',
      'app/kit/Unused.ts': 'export const unused = 1;',
      'app/kit/Kit.ts': 'export class Kit {\n}',
      'app/app.test.tsx': 'function setUp() {\n  one();\n  two();\n}',
    }),
    'app',
  );
  expect(figures).toMatchObject({
    wiring: { files: 4, lines: 9 },
    navigation: { files: 1, lines: 1 },
    kit: { files: 1, lines: 2 },
    largestView: { name: 'ChatListView', lines: 7 },
    tests: { app: { setUpLines: 2, needsDom: false } },
  });
});

test.each([
  ["import type { Go } from './useGo.ts';", 1],
  ["import { type Go } from './useGo.ts';", 1],
  ["export type { Go } from './useGo.ts';", 1],
  ["type Go = import('./useGo.ts').Go;", 1],
  ["import { useGo, type Go } from './useGo.ts';", 3],
])('a view that says %s has %i lines with its hooks', (line, lines) => {
  const hook = 'export type Go = () => void;\nexport function useGo() {}';
  const codebase = new Codebase({ 'app/ChatListView.tsx': line, 'app/useGo.ts': hook });
  expect(figuresOf(codebase, 'app').largestView.lines).toBe(lines);
});
