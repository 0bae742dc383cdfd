import { sum } from 'simple-statistics';
import type { Fact } from '../../results/consistency.ts';
import type { Results } from '../../results/Results.ts';

export const JITTER_MS = 30;
/** Over all scenarios. */
export function disagreement(
  results: Results,
  entry: string,
  what: 'wrongMs' | 'wrongAtRest',
  ...facts: Fact[]
): number | undefined {
  const found = results.consistency.filter((one) => one.entry === entry && facts.includes(one.fact));
  return found.some(({ frames }) => frames > 0) ? sum(found.map((one) => one[what])) : undefined;
}
