import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Codebase } from './Codebase.ts';
import { comeFrom } from './predicates.ts';
import { query } from './Scope.ts';

const code = query(
  new Codebase(
    {
      'secret/key.ts': 'export const key = 1;',
      'secrets.ts': 'export const harmless = 1;',
      'barrel.ts': "export { key } from './secret/key.ts'; export const other = 2;",
      'app/a.ts': [
        "import { key } from '../secret/key.ts';",
        "export * from '../secret/key';",
        "const later = () => import('../secret/key.ts');",
        "import { key as aliased } from '@secret/key.ts';",
        "type Key = typeof import('../secret/key.ts');",
        "import { key as second } from '../barrel.ts';",
        "import { other } from '../barrel.ts';",
        "import { harmless } from '../secrets.ts';",
        "import 'react-dom/client';",
      ].join('\n'),
      'app/a.test.ts': 'function onlyInTests() {}',
    },
    { '@secret/*': ['./secret/*'] },
  ),
);

test('a failure gives the reason, and each offender as file:line, however it imports', () => {
  const offenders = [1, 2, 3, 4, 5].map((line) => `\n  app/a.ts:${line}  secret/key.ts`).join('');
  expect(() => code.production('app').imports().mustNot(comeFrom('secret'), 'Keep out.')).toThrow(
    new Error(`Keep out.${offenders}\n  app/a.ts:6  barrel.ts`),
  );
});

test('a package is known by its whole name', () => {
  code.production('app').imports().mustNot(comeFrom('react'), '');
  expect(() => code.production('app').imports().mustNot(comeFrom('react-dom'), '')).toThrow('app/a.ts:9');
});

test('production and test code are apart', () => {
  expect(
    code
      .production('app')
      .functions()
      .items.map(({ name }) => name),
  ).toEqual(['later']);
  expect(
    code
      .tests('app')
      .functions()
      .items.map(({ name }) => name),
  ).toEqual(['onlyInTests']);
});

test('a selection that matches nothing fails', () => {
  expect(() =>
    code
      .production('renamed')
      .files()
      .must(() => true, ''),
  ).toThrow('Nothing matches the files of production code in "renamed"');
  expect(() =>
    code
      .production('app')
      .functions()
      .named(/Gone$/)
      .must(() => true, ''),
  ).toThrow('named /Gone$/');
});

test('a project is read from any folder, with the aliases that its tsconfig inherits', () => {
  const root = mkdtempSync(join(tmpdir(), 'triptych-'));
  const files = {
    'tsconfig.json': '{ /* A comment */ "extends": "./config/base.json" }',
    'config/base.json': '{ "compilerOptions": { "paths": { "@db/*": ["../src/db/*"] } } }',
    'src/db/sql.mts': 'export const sql = 1;',
    'src/ui/page.ts': "import '@db/sql.mjs';",
    'src/ui/__tests__/page.ts': "import '@db/sql.mjs';",
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  expect(() =>
    query(Codebase.read(root)).production('src/ui').imports().mustNot(comeFrom('src/db'), 'No.'),
  ).toThrow(new Error('No.\n  src/ui/page.ts:1  src/db/sql.mts'));
  rmSync(root, { recursive: true });
  expect(() => Codebase.read(root)).toThrow('There is no folder');
});
