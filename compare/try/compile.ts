// TypeScript to something that the sandbox can run. Types are only taken out, and no line moves.

import { transform } from 'sucrase';
import { describe } from '../../shared/model/text.ts';
import type { Problem, Program } from '../sandbox/protocol.ts';
import { isTest, type Files } from './edits.ts';
import { instrument } from './instrument.ts';

/** By file and text, so that a run compiles only what has changed. */
const compiled = new Map<string, string>();

/** The program, or else its first syntax error. */
export function compile(folder: string, files: Files): Program | Problem {
  const modules: Record<string, string> = {};
  for (const [path, text] of Object.entries(files)) {
    if (isTest(path)) continue;
    const [file, key] = [`${folder}/${path}`, `${path}\n${text}`];
    try {
      modules[file] = compiled.get(key) ?? compileFile(path, text);
      compiled.set(key, modules[file]);
    } catch (error) {
      // Both parsers end their message with the line and the column.
      const [, message = describe(error), line = 1] = /^(.*) \((\d+):\d+\)$/s.exec(describe(error)) ?? [];
      return { message: `Syntax error: ${message}`, file, line: Number(line) };
    }
  }
  return { entry: `${folder}/main.tsx`, modules };
}

function compileFile(path: string, text: string): string {
  const options = { disableESTransforms: true, keepUnusedImports: true };
  const { code } = transform(text, {
    ...options,
    transforms: path.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'automatic',
    production: true,
  });
  // Sucrase fails on an exported variable if the second token of the file is "=".
  return transform(`;${instrument(code)}`, { ...options, transforms: ['imports'] }).code;
}
