import { createRequire } from 'node:module';
import { vi } from 'vitest';

const require = createRequire(import.meta.url);

/** One version of React, and a copy of the kit's hooks that uses it. */
export async function loadReact(version) {
  const is18 = version === 18;
  const React = is18 ? require('react-18') : require('react');

  // React DOM 18 asks for `react`, and under that name Node would find version 19.
  const path = require.resolve('react');
  const installed = require.cache[path];
  require.cache[path] = require.cache[is18 ? require.resolve('react-18') : path];
  const dom = { ...(is18 ? require('react-dom-18') : require('react-dom')) };
  const { renderToString } = is18 ? require('react-dom-18/server') : require('react-dom/server');
  // Version 18's `react-dom/client` only forwards to `react-dom`, and would find version 19 too.
  if (is18) dom.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.usingClientEntryPoint = true;
  else Object.assign(dom, require('react-dom/client'));
  if (installed) require.cache[path] = installed;
  else delete require.cache[path];

  vi.resetModules();
  vi.doMock('react', () => React);
  return { ...React, ...dom, renderToString, ...(await import('../react/useViewState.ts')) };
}
