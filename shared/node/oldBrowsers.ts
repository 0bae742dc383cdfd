import type { Plugin } from 'vite';

/** The first of each with `Intl.Segmenter` and CSS's `light-dark()`. The README names them too. */
export const OLDEST_BROWSERS = { Chrome: '123', Firefox: '125', Safari: '17.5' };

const names = Object.entries(OLDEST_BROWSERS).map((browser) => browser.join(' '));
const SENTENCE = `This browser is too old for Triptych, which needs ${new Intl.ListFormat('en', { type: 'disjunction' }).format(names)}, or later.`;

// In syntax that any browser can read. The open <template> swallows the rest of the page, so none of it runs.
const CHECK = `if (!(window.Intl && Intl.Segmenter && [].toSorted && ''.isWellFormed && window.CSS && CSS.supports('color', 'light-dark(red, red)')))
  document.write('<body><p role="alert">${SENTENCE}</p><template>');`;

/** Gives a browser that is too old a sentence, in place of a blank page. */
export function oldBrowsersPlugin(): Plugin {
  return {
    name: 'triptych:old-browsers',
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', children: CHECK, injectTo: 'head' }],
    },
  };
}
