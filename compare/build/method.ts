// The benchmark's method, as a page of the site.

import { Marked } from 'marked';
import { readSource } from './highlight.ts';

/** The docs that the site has a page for. A link to any other file becomes plain text. */
const PAGES: Readonly<Record<string, string>> = {
  'results.md': '#/results',
  'measurements.md': '#/results',
  'choose.md': '#/choose',
  'changes.md': '#/change',
};

const markdown = new Marked({
  renderer: {
    heading({ text, depth }) {
      return `<h${depth} id="${text.toLowerCase().replaceAll(' ', '-')}" tabindex="-1">${text}</h${depth}>`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      const to = href.startsWith('#') ? `#/method/${href.slice(1)}` : PAGES[href];
      return to ? `<a href="${to}">${text}</a>` : text;
    },
  },
});

export function readMethod(): string {
  return markdown
    .parse(readSource('docs/benchmark.md'), { async: false })
    .replaceAll('<pre>', '<pre tabindex="0">');
}
