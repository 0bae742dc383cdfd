import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCssVariablesTheme, getSingletonHighlighter } from 'shiki';
import { escape } from '../../bench/report/escape.ts';
import { ROOT } from '../../shared/node/paths.ts';

// A theme of names, which become classes, so that one style sheet colours both light and dark.
const theme = createCssVariablesTheme({ name: 'names', variablePrefix: '--' });

export function readSource(file: string): string {
  return readFileSync(join(ROOT, file), 'utf8').replaceAll('\r\n', '\n').trimEnd();
}

/** A file as HTML, one string for each line, each less its first `indent` characters. */
export async function highlight(file: string, indent = 0, text = readSource(file)): Promise<string[]> {
  const shiki = await getSingletonHighlighter({ themes: [theme], langs: ['tsx', 'ts'] });
  const lines = shiki.codeToTokensBase(text, { theme, lang: file.endsWith('x') ? 'tsx' : 'ts' });
  return lines.map((tokens) =>
    tokens
      .map(({ content, color = '' }, index) => {
        const text = escape(index === 0 ? content.replace(new RegExp(`^ {0,${indent}}`), '') : content);
        const kind = /--token-(keyword|string|comment|constant|function)/.exec(color)?.[1];
        return kind ? `<span class="${kind}">${text}</span>` : text;
      })
      .join(''),
  );
}
