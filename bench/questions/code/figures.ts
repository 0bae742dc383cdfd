import type { CodeFigures } from '../../results/code.ts';
import type { Results } from '../../results/Results.ts';
import type { Cell } from '../Table.ts';

export function codeOf(results: Results, entry: string): CodeFigures | undefined {
  return results.code.find((one) => one.entry === entry);
}

/** An app's lines. A library is not counted, but one that we wrote ourselves is named beside them. */
export function withKit(results: Results, entry: string, lines: number | undefined): Cell | undefined {
  const kit = codeOf(results, entry)?.kit.lines;
  return lines === undefined
    ? undefined
    : { value: lines, digits: 0, remark: kit ? `(+ ${kit} in our library)` : undefined };
}
