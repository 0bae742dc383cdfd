import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { pagesConfig } from './pagesConfig.ts';
import { replaceInPlacePlugin } from './replaceInPlace.ts';

function setUp() {
  const root = mkdtempSync(join(tmpdir(), 'triptych-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'public'));
  writeFileSync(join(root, 'public/kept.txt'), '');
  writeFileSync(join(root, 'index.html'), '<script type="module" src="./main.js"></script>');
  writeFileSync(join(root, '_look.css'), 'p { color: red }');
  writeFileSync(join(root, '_lazy.js'), "import './_look.css'; console.log(1);");
  const built = () => readdirSync(join(root, 'dist'), { recursive: true }).map((path) => basename(path));
  function buildWith(code, ...plugins) {
    writeFileSync(join(root, 'main.js'), code);
    const config = pagesConfig([join(root, 'index.html')]);
    return build({
      ...config,
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [replaceInPlacePlugin(), ...plugins],
    });
  }
  return { root, built, buildWith };
}

test('a rebuild keeps the old files until the new ones are there, and then removes them', async () => {
  const { root, built, buildWith } = setUp();
  await buildWith('console.log(1)');
  const before = built();
  let meanwhile;
  await buildWith('console.log(2)', { name: 'look', generateBundle: () => void (meanwhile = built()) });
  expect(meanwhile).toEqual(before);
  expect(built()).toHaveLength(before.length);
  expect(built()).not.toEqual(before);
  expect(existsSync(join(root, 'dist/kept.txt'))).toBe(true);
});

test("no built file's name starts with _ or a dot", async () => {
  const { built, buildWith } = setUp();
  await buildWith("import('./_lazy.js')");
  expect(built().filter((name) => name.includes('lazy'))).toHaveLength(2);
  expect(built().filter((name) => /^[_.]/.test(name))).toEqual([]);
});
