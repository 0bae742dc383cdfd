// Folding and collating text is slow, and a list is arranged again for every letter of a search. Titles seldom change,
// so each answer is remembered. Nothing here depends on what was asked before, apart from its speed.

import { LIMITS } from './limits.ts';
import { fold, SIZES } from './text.ts';

interface Titled {
  readonly title: string;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
/** A stored title may be over the limit, and collating thousands of accents takes seconds. */
const COMPARED = LIMITS.title * SIZES.perCharacter;
const folded = new Map<string, string>();
let ranks = new Map<string, number>();

export function compareTitles(a: string, b: string): number {
  return collator.compare(a.slice(0, COMPARED), b.slice(0, COMPARED));
}

export function foldTitle(title: string): string {
  const known = folded.get(title);
  if (known !== undefined) return known;
  if (folded.size > 2 * LIMITS.chats) folded.clear();
  const made = fold(title);
  folded.set(title, made);
  return made;
}

/** Each title's place in the alphabet, for `wanted` at least. Titles that sort alike share a place. */
export function rankTitles(wanted: readonly Titled[], all: readonly Titled[]): ReadonlyMap<string, number> {
  if (wanted.every(({ title }) => ranks.has(title))) return ranks;
  ranks = new Map();
  let previous: string | undefined;
  let rank = 0;
  for (const title of all.map((one) => one.title).sort(compareTitles)) {
    if (previous !== undefined && compareTitles(previous, title) !== 0) rank++;
    ranks.set((previous = title), rank);
  }
  return ranks;
}
