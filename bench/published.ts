import { join } from 'node:path';
import { describe } from '../shared/model/text.ts';
import { codeOf } from '../shared/node/codeOf.ts';
import { ROOT } from '../shared/node/paths.ts';
import { readAtMost } from '../shared/node/readAtMost.ts';
import { parseResults, type Results } from './results.ts';

/** A thorough run takes less than one. */
const MOST_MB = 200;

/** The one run that every figure in the docs and on the site comes from. */
export function readPublished(): Results {
  return readResults(join(ROOT, 'bench/published.json'));
}

export function isPublished({ date, commit }: Results): boolean {
  const published = readPublished();
  return date === published.date && commit === published.commit;
}

export function readResults(path: string): Results {
  try {
    const { bytes, isWhole } = readAtMost(path, MOST_MB * 1e6);
    if (!isWhole) throw new Error(`A results file can be at most ${MOST_MB} MB.`);
    // PowerShell writes UTF-16, and either encoding may start with a mark, which the decoder drops.
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
    return parseResults(new TextDecoder(encoding).decode(bytes));
  } catch (cause) {
    const known = { ENOENT: 'There is no such file.', EISDIR: 'That is a folder.' }[codeOf(cause)];
    const reason =
      cause instanceof SyntaxError ? 'These results are damaged: they are not valid JSON.' : describe(cause);
    throw new Error(`${path}: ${known ?? reason}`, { cause });
  }
}
