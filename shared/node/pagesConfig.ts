import { minifySync, type Plugin, type UserConfig } from 'vite';
import { OLDEST_BROWSERS } from './oldBrowsers.ts';

/** Keeping names is for the components. It would also keep those of React DOM's own functions, which no real build ships. */
const shortenReactNames: Plugin = {
  name: 'shorten-react-names',
  transform: {
    filter: { id: /react-dom-client\.production\.js$/ },
    handler: (code, id) => ({
      code: minifySync(id, code, { mangle: { toplevel: true }, compress: false }).code,
      map: null,
    }),
  },
};

/** How every page is built: the site's, and the benchmark's variants of them. */
export function pagesConfig(pages: string[], { keepReactNames = false } = {}): UserConfig {
  return {
    base: './',
    appType: 'mpa',
    build: {
      target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name.toLowerCase() + version),
      // The highlighted source is one chunk, which only the site's Source view loads.
      chunkSizeWarningLimit: 1500,
      modulePreload: { polyfill: false },
      // Renders are counted by component name, on this very build.
      rolldownOptions: {
        input: pages,
        plugins: keepReactNames ? [] : [shortenReactNames],
        output: { keepNames: true },
        checks: { bundlerTimings: false },
      },
    },
  };
}
