// `npm run docs`: rewrites the figures in the docs from the published results.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../shared/node/paths.ts';
import { readPublished } from './published.ts';
import { generatedDocs } from './report/markdown.ts';

for (const [doc, generate] of Object.entries(generatedDocs)) {
  const path = join(ROOT, doc);
  writeFileSync(path, generate(readPublished(), existsSync(path) ? readFileSync(path, 'utf8') : ''));
}
