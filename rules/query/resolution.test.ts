// A rule must never pass because it did not understand. Each case plants a forbidden import in a project on disk.

import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { beDeclaredIn, beIn, Codebase, comeFrom, conformTo, match, query } from './index.ts';

const scratch = mkdtempSync(join(tmpdir(), 'triptych-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const PAGE = 'src/ui/page.ts';
const DB = "import { db } from '../data/db';";
const alias = (paths = { '@/*': ['./src/*'] } as object) => ({ compilerOptions: { paths } });
const ALIASED = { 'tsconfig.json': alias() };
const WORKSPACE = {
  'package.json': { workspaces: ['src/*'] },
  'src/data/package.json': { name: '@acme/data', exports: { '.': './db.ts', './gone': './dist/gone.js' } },
};
const VITE = { 'vite.config.ts': "export default { resolve: { alias: { '@data': '/src/data' } } };" };

function write(files) {
  const root = mkdtempSync(join(scratch, 'project-'));
  const all = { 'src/data/db.ts': 'export const db = 1; export interface Row {}', ...files };
  for (const [path, content] of Object.entries<string & { linkTo?: string }>(all)) {
    const file = join(root, path);
    mkdirSync(dirname(file), { recursive: true });
    if (content.linkTo) symlinkSync(join(root, content.linkTo), file, 'junction');
    else writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return root;
}

const read = (files, layout?) => query(Codebase.read(write(files), layout));
const forbid =
  (place, text, files = {}, layout?) =>
  () =>
    read({ [PAGE]: text, ...files }, layout)
      .production('src/ui')
      .imports()
      .mustNot(comeFrom(place), 'Caught.');
const CAUGHT = `Caught.\n  ${PAGE}:1`;

test.each([
  [
    'a referenced config',
    "import '@/data/db';",
    {
      'tsconfig.json': {
        files: [],
        references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
      },
      'tsconfig.node.json': { ...alias({ '@/*': ['./tools/*'] }), include: ['tools'] },
      'tsconfig.app.json': { ...alias(), include: ['src'] },
      'tools/data/db.ts': '',
    },
  ],
  ['a config in a lower folder', "import '@/data/db';", { 'src/tsconfig.json': alias({ '@/*': ['./*'] }) }],
  ['jsconfig.json', "import '@/data/db';", { 'jsconfig.json': alias() }],
  ['baseUrl', "import 'data/db';", { 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } } }],
  [
    'imports in package.json',
    "import '#data/db';",
    { 'package.json': { imports: { '#data/*': './src/data/*.ts' } } },
  ],
  ['a workspace that is not installed', "import '@acme/data';", WORKSPACE],
  ['a linked package', "import 'db/db';", { 'node_modules/db': { linkTo: 'src/data' } }],
  ['a linked folder', "import '../store/db';", { 'src/store': { linkTo: 'src/data' } }],
  ['JSON', "import rows from '@/data/rows.json';", { ...ALIASED, 'src/data/rows.json': '[]' }],
  ['an asset with a query', "import '@/data/a b.svg?raw';", { ...ALIASED, 'src/data/a b.svg': '' }],
  ['a path from the root', "import '/src/data/db';", {}],
  ['a type in a comment', "/** @type {import('../data/db').Row} */ let row;", {}],
  ['@import in a comment', "/** @import { Row } from '../data/db' */ let row;", {}],
  ['require', "const { db } = require('../data/db');", {}],
  ['import = require', "import db = require('../data/db');", {}],
  [
    'a file in between',
    "import { id } from '../all';",
    {
      'src/all.ts': "export * from './data/id';",
      'src/data/id.ts': "export { id } from '../id';",
      'src/id.ts': 'export const id = 1;',
    },
  ],
])('an import is caught through %s', (_how, text, files) =>
  expect(forbid('src/data', text, files)).toThrow(CAUGHT),
);

test.each([
  "export { default as http } from 'axios';",
  "export * from 'axios';",
  "export * from './deeper';",
  "export * as http from 'axios';",
  "import axios from 'axios'; export { axios as http };",
  "import axios from 'axios'; export const http = axios;",
  "module.exports = require('axios');",
  "const http = require('axios'); module.exports = { http };",
])('a package is caught behind %s, and a name beside it is not', (barrel) => {
  const files = { 'src/net.ts': barrel, 'src/deeper.ts': "export * from 'axios';" };
  expect(forbid('axios', "import { http } from '../net';", files)).toThrow(CAUGHT);
  if (barrel.includes('module.exports')) return;
  forbid('axios', "import { own } from '../net';", {
    ...files,
    'src/net.ts': `${barrel} export const own = 1;`,
  })();
});

test.each([
  ['@/data/db', "import '@/data/db';", {}],
  ['#data', "import '#data';", {}],
  ['../data/gone', "import '../data/gone';", {}],
  ['@data/gone', "import '@data/gone';", { 'tsconfig.json': alias({ '@data/*': ['./src/data/*'] }) }],
  ['@data/db', "import '@data/db';", VITE],
  ['@acme/data/gone', "import '@acme/data/gone';", WORKSPACE],
  ['virtual:db', "import 'virtual:db';", {}],
  ['name', "import 'react'; import(name);", {}],
  ['../data/*.ts', "import 'react'; import.meta.glob('../data/*.ts');", {}],
  ['~/db', "import { db } from '../all';", { 'src/all.ts': "export { db } from '~/db';" }],
])('%s fails the rule by name, unless it is allowed', (name, text, files) => {
  expect(forbid('src/data', text, files)).toThrow(/^These imports cannot be resolved/);
  expect(forbid('src/data', text, files)).toThrow(`:1  ${name}`);
  forbid('src/data', text, files, { allowUnresolved: [name] })();
});

test("a bundler's alias can be given", () => {
  const aliases = { '@data/*': ['./src/data/*'] };
  expect(forbid('src/data', "import '@data/db';", VITE, { aliases })).toThrow(CAUGHT);
});

test.each([
  ['gone.json', { extends: './gone.json' }],
  ['@acme/gone', { extends: '@acme/gone' }],
  ['tsconfig.gone.json', { references: [{ path: './tsconfig.gone.json' }] }],
  ['tsconfig.json cannot be read', '{ "compilerOptions": '],
])('a broken config is an error that says %s', (name, config) =>
  expect(forbid('axios', DB, { 'tsconfig.json': config })).toThrow(name),
);

test('a declaration is followed through an alias, or the rule fails', () => {
  const page = { [PAGE]: "import type { Row } from '@/data/db'; class Page implements Row {}" };
  const check = (code) => () =>
    code.production().classes().mustNot(conformTo(code.production().interfaces()), 'Caught.');
  expect(check(read({ ...page, 'jsconfig.json': alias() }))).toThrow(CAUGHT);
  expect(check(read(page))).toThrow('cannot be resolved');
});

test.each([
  ...['./src/data', 'src/data/', 'src\\data', '/src/data', 'src/ui/../data', 'src/data/db', '.'].map(
    (place) => [place, DB],
  ),
  ['react-dom/server', "import 'react-dom/server';"],
  ['lodash/map', "import 'lodash/map.js';"],
  ['fs', "import 'node:fs/promises';"],
  ['node:fs', "import 'fs';"],
  ['@tanstack', "import '@tanstack/react-query';"],
  ['@acme/data', DB],
  ['@acme/data', "import '@acme/data';"],
])('the place %s catches %s', (place, text) => expect(forbid(place, text, WORKSPACE)).toThrow(CAUGHT));

test('a place catches no more than itself', () => {
  forbid('react-dom/server', "import 'react-dom/client';")();
  forbid('./redux', "import 'redux';", { 'redux/store.ts': '' })();
});

test.each(['src/dta', './dta', 'src/data/**', '@/data', '@data/db'])('the place %s is refused', (place) => {
  const files = { ...ALIASED, ...VITE, [PAGE]: `${DB} new Map();` };
  expect(forbid(place, DB, files)).toThrow(`no such place as "${place}"`);
  for (const predicate of [beIn, beDeclaredIn])
    expect(() => read(files).production().creations().mustNot(predicate(place), '')).toThrow('no such place');
});

const namesOf = (selection) => selection.items.map(({ name }) => name);

test('source is read wherever it is, but not output, what git ignores, or a dangling link', () => {
  const code = read({
    '.gitignore': 'build/',
    'build/built.js': '',
    'coverage/report.js': '',
    'src/ui/coverage/plan.ts': '',
    'src/gone.ts': { linkTo: 'nowhere.ts' },
    'src/loop': { linkTo: '.' },
  });
  expect(namesOf(code.production('./').files()).sort()).toEqual(['db.ts', 'plan.ts']);
});

test('a default import beside a type runs', () => {
  const [found] = read({ [PAGE]: "import db, { type Row } from '../data/db';" })
    .production()
    .imports().items;
  expect(found).toMatchObject({ typeOnly: false, names: ['default', 'Row'] });
});

test('a wrapped component has the name of its variable, and a callback has none', () => {
  const text = `const AView = memo(() => 1), BView = React.memo(forwardRef(() => 1)), CView = (() => 1) as FC;
    const listView = rows.map(() => 1);`;
  expect(
    namesOf(
      read({ [PAGE]: text })
        .production()
        .functions()
        .named(/View$/),
    ),
  ).toEqual(['AView', 'BView', 'CView']);
});

test('a pattern with the flag g misses nothing', () => {
  const classes = read({ [PAGE]: 'class AStore {} class BStore {} class CStore {}' })
    .production()
    .classes();
  expect(classes.named(/Store$/g).items).toHaveLength(3);
  classes.must(match(/Store$/g), '');
});
