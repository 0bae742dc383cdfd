import { minifySync, type Plugin, type UserConfig } from 'vite';
import { OLDEST_BROWSERS } from './oldBrowsers.ts';

const TARGET = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name.toLowerCase() + version);

/** Small modules that every app loads. Left alone, each would get a file of its own, and small files compress badly. */
const BASICS =
  /shared[\\/](model[\\/](text|chat|dataset|limits)|lab[\\/]apps)\.ts$|preload-helper|node_modules[\\/]react[\\/]/;

/**
 * Renders are counted by component name, and Watch shows classes by name, on this very build. So capitalised names are kept.
 * The minifier's own `keepNames` would keep every function's, which adds up to 7 kB that no real build ships.
 */
const minifyKeepingComponentNames: Plugin = {
  name: 'minify-keeping-component-names',
  renderChunk: {
    order: 'post',
    handler(code, { fileName }) {
      const reserved = code.match(/(?<=\b(?:function|class|var|let|const) )[A-Z][A-Z\d]*[a-z][\w$]*/g) ?? [];
      const compress = { target: TARGET, keepNames: { function: true, class: true } };
      return {
        code: minifySync(fileName, code, { module: true, mangle: { reserved }, compress }).code,
        map: null,
      };
    },
  },
};

/** Some hosts, GitHub Pages among them, do not serve a file whose name starts with `_` or `.`. */
function inAssets(name: string, extension: string): string {
  return `assets/${/^[a-z\d]/i.test(name) ? '' : 'part'}[name]-[hash]${extension}`;
}

/** How every page is built: the site's, and the benchmark's variants of them. */
export function pagesConfig(pages: string[], { keepReactNames = false } = {}): UserConfig {
  return {
    base: './',
    appType: 'mpa',
    build: {
      target: TARGET,
      // The largest chunk is Babel, which only Try loads.
      chunkSizeWarningLimit: 3500,
      modulePreload: { polyfill: false },
      rolldownOptions: {
        input: pages,
        plugins: keepReactNames ? [] : [minifyKeepingComponentNames],
        output: {
          ...(keepReactNames ? { keepNames: true } : { minify: false }),
          codeSplitting: { groups: [{ name: 'basics', test: BASICS }] },
          chunkFileNames: ({ name }) => inAssets(name, '.js'),
          assetFileNames: ({ names: [name = ''] }) => inAssets(name, '[extname]'),
        },
        checks: { bundlerTimings: false },
      },
    },
  };
}
