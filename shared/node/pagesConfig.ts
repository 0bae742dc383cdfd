import type { UserConfig } from 'vite';
import { OLDEST_BROWSERS } from './oldBrowsers.ts';

/** How every page is built: the site's, and the benchmark's variants of them. */
export function pagesConfig(pages: string[]): UserConfig {
  return {
    base: './',
    appType: 'mpa',
    build: {
      target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name.toLowerCase() + version),
      // The highlighted source is one chunk, which only the site's Source view loads.
      chunkSizeWarningLimit: 1000,
      modulePreload: { polyfill: false },
      // Renders are counted by component name, on this very build.
      rolldownOptions: { input: pages, output: { keepNames: true }, checks: { bundlerTimings: false } },
    },
  };
}
