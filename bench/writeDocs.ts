// `npm run docs`: recounts the figures that need no browser, and rewrites the docs from those and the published run.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readExercise } from '../changes/tools/exercise.ts';
import { describe } from '../shared/model/text.ts';
import { ROOT } from '../shared/node/paths.ts';
import { COUNTED, readPublished } from './published.ts';
import { recount } from './recount.ts';
import { generatedDocs } from './report/markdown.ts';

try {
  if (readExercise()) throw new Error('An exercise keeps the figures of the project that it was made from.');
  writeFileSync(COUNTED, `${JSON.stringify(await recount()).replace(/\{"(change|entry)"/g, '\n$&')}\n`);
  for (const [doc, generate] of Object.entries(generatedDocs)) {
    const path = join(ROOT, doc);
    writeFileSync(path, generate(readPublished(), existsSync(path) ? readFileSync(path, 'utf8') : ''));
  }
} catch (error) {
  console.error(describe(error));
  process.exitCode = 1;
}
