import fc from 'fast-check';
import { parseSync, transformWithOxc } from 'vite';
import { describe, expect, test } from 'vitest';
import { apps } from '../../shared/lab/apps.ts';
import { readEditable } from '../build/editable.ts';
import { Blame } from '../sandbox/Blame.ts';
import { Guard } from '../sandbox/Guard.ts';
import { runProgram } from '../sandbox/runProgram.ts';
import { compile } from './compile.ts';
import { isTest } from './edits.ts';

const editable = readEditable();

/** The lines that Vite points at if it refuses this text. For a pair of brackets or tags, it points at both. */
async function viteRefuses(path, text) {
  try {
    const { code } = await transformWithOxc(text, path);
    // The transform lets through a few errors that a browser would then refuse, such as an unknown private name.
    return parseSync('out.js', code, { showSemanticErrors: true }).errors.length > 0 ? [] : undefined;
  } catch ({ errors }) {
    return errors.flatMap(({ message, loc }) => [
      loc.line,
      // oxlint-disable-next-line no-control-regex -- Vite colours its messages
      ...[...message.replaceAll(/\u001B\[[\d;]*m/g, '').matchAll(/^\s*(\d+) │/gm)].map(([, line]) =>
        Number(line),
      ),
    ]);
  }
}

const MISTAKES = [
  [/[)\]}]/g, () => ''],
  [/[([{]/g, () => ''],
  [/[,;]/g, () => ''],
  [/'/g, () => ''],
  [/=>/g, () => '>'],
  [/ \/>/g, () => '>'],
  [/<\/\w+>/g, () => '</Other>'],
  [/=\{(\w+)\}/g, (found) => `=${found.slice(2, -1)}`],
  [/\b(const|return|function|import|export)\b/g, (word) => word.slice(1)],
  [/\b[a-z]\w+\b/g, (word) => `${word}x`],
];

test.for(apps)('with a small mistake in $id, Try refuses what Vite does, and where', async ({ id }) => {
  const rounds = import.meta.env.MODE === 'long' ? 12 : 2;
  const picks = fc.sample(fc.noBias(fc.nat()), { seed: 32, numRuns: 5000 });
  const [disagreements, misplaced] = [[], []];
  let refused = 0;
  for (const [path, original] of Object.entries(editable[id].files).filter(([name]) => !isTest(name)))
    for (let round = 0; round < rounds; round++) {
      const [pattern, spoil] = MISTAKES[picks.pop() % MISTAKES.length];
      const places = [...original.matchAll(pattern)];
      const { 0: found, index } = places[picks.pop() % places.length] ?? {};
      if (!found) continue;
      const text = original.slice(0, index) + spoil(found) + original.slice(index + found.length);
      const line = text.slice(0, index).split('\n').length;

      const [lines, ours] = [await viteRefuses(path, text), compile(id, { [path]: text })];
      const outcome = { path, line, code: text.split('\n')[line - 1], vite: lines, ours: ours.line && ours };
      if ('message' in ours !== (lines !== undefined)) disagreements.push(outcome);
      if (!lines || !('message' in ours)) continue;
      refused++;
      // A missing bracket shows only further down. Two parsers may also stop a token apart, which can be a line.
      if (ours.line < Math.min(line, ...lines) - 1 || ours.line > Math.max(line, ...lines) + 1)
        misplaced.push(outcome);
    }
  expect(disagreements).toEqual([]);
  expect(refused).toBeGreaterThan(10);
  // Babel can read a broken call as the start of an arrow function, and then stops some lines later.
  expect(misplaced.length / refused, JSON.stringify(misplaced)).toBeLessThan(0.01);
});

test.for([
  ['an attribute without braces', 'const a = (\n  <A\n    b={1}\n    c=c\n  />\n);', 4],
  ['crossed tags', 'const a = (\n  <A>\n    <b />\n  </B>\n);', 4],
  ['an unclosed tag', 'const a = (\n  <p>\n    <br>\n    <i>a</i>\n    <br />\n  </p>\n);', 3],
  ['a name declared twice', 'const a = 1;\n\nconst a = 2;', 3],
])('%s is refused at its line', ([, text, line]) => {
  expect(compile('app', { 'main.tsx': text })).toMatchObject({ file: 'app/main.tsx', line });
});

describe('what Vite runs, Try runs', () => {
  async function resultOf(files) {
    const [results, guard] = [[], new Guard(() => {})];
    const program = compile('app', {
      ...files,
      'main.tsx': `import { say } from 'test';\n${files['main.tsx']}`,
    });
    expect(program).not.toHaveProperty('message');
    await runProgram(program, { test: { say: (...all) => results.push(...all) } }, guard, new Blame());
    return results;
  }

  test.for([
    [
      'two exports in one statement',
      "import { A, B } from './a.ts'; say(A, B);",
      'export const A = 1, B = 2;',
    ],
    [
      'a namespace and an enum',
      "import { N, E } from './a'; say(N.one, E.Two);",
      'export namespace N { export const one = 1; }\nexport enum E { One = 1, Two }',
    ],
    [
      'a function used through a circle of imports',
      "import { b } from './a.ts'; export function one() { return 1; } say(b, 2);",
      "import { one } from './main.tsx'; export const b = one();",
    ],
    [
      'a binding that changes',
      "import { n, add } from './a.ts'; say(n); add(); say(n);",
      'export let n = 1; export function add() { n++; }',
    ],
    [
      'await at the top, and import()',
      "const { a } = await import('./a.ts'); say(a, 2);",
      'export const a = await Promise.resolve(1);',
    ],
    [
      'import.meta',
      "import * as a from './a.ts'; say(a.default, 2);",
      'export default Number(import.meta.env.PROD);',
    ],
    [
      'a labelled loop, and a parameter declared again',
      "import { f } from './a.ts'; say(...f(1));",
      'export function f(a) { var a; const all = []; outer: for (const n of [a, 2]) for (;;) { all.push(n); continue outer; } return all; }',
    ],
  ])('%s', async ([, main, other]) => {
    expect(await resultOf({ 'main.tsx': main, 'a.ts': other })).toEqual([1, 2]);
  });
});
