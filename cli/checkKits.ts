// Part of `npm run check:package`: the examples in the docs, compiled and run in a project that has installed us.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../shared/node/paths.ts';

const { name, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const PEERS = { 'mvvm/react': 'react', 'mvvm/react-router': 'react', rules: 'ts-morph' };
const TOOLS = [
  'typescript',
  'react',
  'react-dom',
  'react-router',
  'ts-morph',
  '@types/react',
  '@types/react-dom',
  '@types/node',
];
/** A block of code whose first line names its file. What it prints is the block after it, if that has no language. */
const EXAMPLE = /```tsx?\n(\/\/ (\S+)\n[^]*?)```\n(?:\n```\n([^]*?)```)?/g;

export function checkKits(project: string, npm: (command: string) => unknown): void {
  const load = (code: string): string =>
    spawnSync(process.execPath, ['--input-type=module', '-e', code], { cwd: project, encoding: 'utf8' })
      .stderr;
  assert.equal(load(`import '${name}/mvvm'`), '', 'The kit must run without React');
  for (const [entry, peer] of Object.entries(PEERS))
    assert.match(load(`import '${name}/${entry}'`), new RegExp(`Cannot find package '${peer}'`));
  for (const path of ['package.json', 'dist/index.html'])
    assert.equal(
      load(`(await import('node:module')).createRequire(process.cwd() + '/').resolve('${name}/${path}')`),
      '',
    );

  npm(
    `install --no-audit --no-fund --ignore-scripts ${TOOLS.map((tool) => `"${tool}@${devDependencies[tool]}"`).join(' ')}`,
  );
  for (const entry of Object.keys(PEERS)) assert.equal(load(`import '${name}/${entry}'`), '');
  const examples = ['coordinators', 'rules'].flatMap((doc) => {
    const found = [...readFileSync(join(ROOT, `docs/${doc}.md`), 'utf8').matchAll(EXAMPLE)];
    assert.ok(found[0]?.[3], `docs/${doc}.md must open with an example and what it prints`);
    return found.map(([, code = '', file = '', printed]) => ({ code, file, printed }));
  });
  for (const { file, code } of examples) writeFileSync(join(project, file), code);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    jsx: 'react-jsx',
    types: ['node'],
  };
  writeFileSync(
    join(project, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: examples.map(({ file }) => file) }),
  );
  npm('exec --no -- tsc');
  for (const { file, printed } of examples.filter((example) => example.printed))
    assert.equal(
      execFileSync(process.execPath, [file.replace(/tsx?$/, 'js')], { cwd: project, encoding: 'utf8' }),
      printed,
    );
}
