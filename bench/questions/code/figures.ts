import type { CodeFigures } from '../../results/code.ts';
import type { Results } from '../../results/Results.ts';

export function codeOf(results: Results, entry: string): CodeFigures | undefined {
  return results.code.find((one) => one.entry === entry);
}
