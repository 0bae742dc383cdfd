import type { UserConfig } from 'vite';

/** How every page is built: the site's, and the benchmark's variants of them. */
export function pagesConfig(pages: string[]): UserConfig {
  return {
    base: './',
    appType: 'mpa',
    build: {
      target: 'esnext',
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      modulePreload: { polyfill: false },
      // Renders are counted by component name, on this very build.
      rolldownOptions: { input: pages, output: { keepNames: true }, checks: { bundlerTimings: false } },
    },
  };
}
