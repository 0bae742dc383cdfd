import { expect, test } from 'vitest';
import { ROOT } from '../../shared/node/paths.ts';
import { Codebase } from '../query/Codebase.ts';
import { query, type Query } from '../query/Scope.ts';

const codebase = Codebase.read(ROOT);

/**
 * A rule is two tests: the project obeys it, and it catches each planted violation, by file and line.
 * A violation is a file's path and its text; it is added in memory only.
 */
export function rule(
  sentence: string,
  check: (code: Query) => void,
  ...violations: [path: string, text: string][]
) {
  test(sentence, () => check(query(codebase)));
  test(`${sentence}: a violation is caught`, () => {
    expect(violations).not.toEqual([]);
    for (const [path, text] of violations) {
      expect(() => codebase.withFiles({ [path]: text }, () => check(query(codebase))), text).toThrow(
        `${path}:1`,
      );
    }
  });
}
