import { expect, test } from 'vitest';
import { locate } from './locate.ts';

const source = [
  'class A {',
  '  one(',
  '    x,',
  '  ) {',
  '    a();',
  '',
  '    b();',
  '  }',
  '',
  '  two() {}',
  '}',
].join('\n');

test('an excerpt is the block that starts at its line', () => {
  expect(locate(source, { file: 'a.ts', from: 'one(' })).toEqual({ start: 1, end: 7, indent: 2 });
  expect(locate(source, { file: 'a.ts', from: 'a()' })).toMatchObject({ start: 4, end: 4 });
  expect(locate(source, { file: 'a.ts', from: 'one(', through: 'two(' })).toMatchObject({ start: 1, end: 9 });
});

test('a missing excerpt is an error', () => {
  expect(() => locate(source, { file: 'a.ts', from: 'three(' })).toThrow('"three(" from a.ts');
});
