import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../shared/node/paths.ts';
import { parseResults, type Results } from './results.ts';

/** The one run that every figure in the docs and on the site comes from. */
export function readPublished(): Results {
  return parseResults(readFileSync(join(ROOT, 'bench/published.json'), 'utf8'));
}
