import { expect, test } from 'vitest';
import { Codebase } from './Codebase.ts';
import { conformTo } from './conformance.ts';
import { query } from './Scope.ts';

const codebase = new Codebase({
  'lib/target.ts': `
    export interface Target<T = unknown> { run(): void }
    export interface Middle extends Target {}
    export interface Leaf extends Middle {}
    export interface Other { stop(): void }`,
  'lib/barrel.ts': `export { Target as Again } from './target.ts'; export * from './target.ts';`,
  'decoy.ts': `export interface Target { run(): void }`,
});

function conforms(source, targets = ['Target'], options?) {
  const text = `import { Target, Middle, Leaf, Other } from './lib/target.ts';\n${source}`;
  return codebase.withFiles({ 'subject.ts': text }, () => {
    const code = query(codebase);
    const [subject] = code.production('subject.ts').classes().named('Subject').items;
    return conformTo(
      targets.map((name) => code.production('lib').interfaces().named(name)),
      options,
    )(subject);
  });
}

test.each([
  ['directly', 'class Subject implements Target {}'],
  ['through a chain of interfaces', 'class Subject implements Leaf {}'],
  [
    'through a base class',
    'class Base implements Leaf {} class Next extends Base {} class Subject extends Next {}',
  ],
  [
    'through one of several parents',
    'interface Both extends Other, Middle {} class Subject implements Both {}',
  ],
  [
    'through a diamond',
    'interface A extends Target {} interface B extends Target {} class Subject implements A, B {}',
  ],
  ['through a generic base', 'class Base<T> implements Target<T> {} class Subject extends Base<string> {}'],
  ['through a type alias', 'type Alias<T> = Target<T>; class Subject implements Alias<1> {}'],
  ['through an intersection', 'type Both = Other & (Leaf & {}); class Subject implements Both {}'],
  [
    'through a merged declaration',
    'interface Two {} interface Two extends Target {} class Subject implements Two {}',
  ],
  [
    'through a renamed import',
    "import { Target as T } from './lib/target.ts'; class Subject implements T {}",
  ],
  [
    'through a namespace import',
    "import * as lib from './lib/barrel.ts'; class Subject implements lib.Leaf {}",
  ],
  ['through a re-export', "import { Again } from './lib/barrel.ts'; class Subject implements Again {}"],
  ['past a cycle', 'interface A extends B {} interface B extends A, Target {} class Subject implements A {}'],
  ['as a class expression', 'const Subject = class implements Leaf {}'],
])('conforms %s', (_how, source) => expect(conforms(source)).toBe(true));

test.each([
  [
    'an unrelated type of the same name',
    "import * as decoy from './decoy.ts'; class Subject implements decoy.Target {}",
  ],
  ["a name that contains the target's", 'interface TargetLike {} class Subject implements TargetLike {}'],
  ['the same shape', 'class Subject { run() {} }'],
  ['Omit', "type Omit<T, K> = { [P in keyof T]: T[P] }; class Subject implements Omit<Target, 'run'> {}"],
  ['a type argument', 'class Box<T> {} class Subject extends Box<Target> {}'],
  ['a union', 'type Either = Target | Other; class Subject implements Either {}'],
  [
    'a cycle',
    'interface A extends B {} interface B extends A {} type C = C & A; class Subject implements C {}',
  ],
])('does not conform by %s', (_how, source) => expect(conforms(source)).toBe(false));

test('conforms to an ancestor in the middle, and not to a descendant', () => {
  expect(conforms('class Subject implements Leaf {}', ['Middle'])).toBe(true);
  expect(conforms('class Subject implements Middle {}', ['Leaf'])).toBe(false);
});

test('several targets means all of them', () => {
  expect(conforms('class Subject implements Leaf, Other {}', ['Target', 'Other'])).toBe(true);
  expect(conforms('class Subject implements Leaf {}', ['Target', 'Other'])).toBe(false);
});

test('direct-only stops at the parents, but sees through an alias', () => {
  expect(conforms('class Subject implements Middle {}', ['Target'], { direct: true })).toBe(false);
  expect(
    conforms('type Alias = Target; class Subject implements Alias {}', ['Target'], { direct: true }),
  ).toBe(true);
});
