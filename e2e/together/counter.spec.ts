// The render counter, on a production build of a fixture whose counts are known.

import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { PROBE } from '../../shared/node/paths.ts';
import { expect, test } from '../support/test.ts';

test('counts commits, mounts, re-renders and wasted re-renders exactly', async ({ page }) => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: {
        entry: fileURLToPath(new URL('counter/fixture.tsx', import.meta.url)),
        formats: ['iife'],
        name: 'fixture',
      },
      rolldownOptions: { output: { keepNames: true } },
    },
  });
  await page.addScriptTag({ path: PROBE });
  await page.addScriptTag({ content: output[0].code });

  /** Each component that rendered, as mounts/re-renders/wasted. */
  async function after(change) {
    const { commits, components } = await page.evaluate(
      (next) => (window.fixture.show(next), window.probe.take()),
      change,
    );
    expect(commits).toBe(1);
    return Object.fromEntries(
      Object.entries(components).map(([name, counts]) => [name, Object.values(counts).join('/')]),
    );
  }
  const start = { label: 'a', rows: [1, 2, 3] };
  expect(await after(start)).toEqual({
    Parent: '1/0/0',
    Label: '1/0/0',
    Fixed: '1/0/0',
    Old: '1/0/0',
    Row: '3/0/0',
  });
  const idle = { Parent: '0/1/0', Label: '0/1/1', Fixed: '0/1/1', Old: '0/1/1' };
  expect(await after(start)).toEqual({ ...idle, Parent: '0/1/1' });
  expect(await after({ ...start, label: 'b' })).toEqual({ ...idle, Label: '0/1/0', Old: '0/1/0' });
  expect(await after({ label: 'b', rows: [3, 1, 2] })).toEqual(idle);
  expect(await after({ label: 'b', rows: [3, 1] })).toEqual(idle);
  expect(await after({ label: 'b', rows: [3, 1, 4] })).toEqual({ ...idle, Row: '1/0/0' });
  expect(await after('only Label')).toEqual({ Label: '0/1/0' });
});
