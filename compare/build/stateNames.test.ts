import { expect, test } from 'vitest';
import { Codebase } from '../../rules/query/Codebase.ts';
import { namesOfHooks } from '../frame/namesOfHooks.ts';
import { stateNamesIn } from './stateNames.ts';

const IMPORTS = `
  import React, { memo, useEffect, useState, useTransition } from 'react';
  import { useAtomValue, useAtomValue as read, useQuery, wrap } from 'unheard-of';
  import { useMutation } from '@tanstack/react-query';
  import { useOwn } from './useOwn.ts';`;
const OWN = `import { useState } from 'react'; export const useOwn = () => { const [own, set] = useState(); };`;
const [A, B] = ['a', 'b'].map((name) => `const [${name}, set${name}] = useState();`);

/** The names that `View`'s hooks get, when React has `count` of them. A dash is a hook that is not shown. */
function shown(source, count) {
  const codebase = new Codebase({ 'app/View.tsx': IMPORTS + source, 'app/useOwn.ts': OWN });
  const { View = [] } = stateNamesIn(codebase.files('app', 'production'), []);
  const names = namesOfHooks(View, count);
  return Array.from({ length: count }, (_, index) => names[index] ?? '-').join(' ');
}

test.each([
  [`${A} useEffect(); ${B}`, 'a b'],
  [`useAtomValue(); ${A} ${B}`, '- a b'],
  [`${A} read(); ${B}`, 'a - b'],
  [`${A} useTransition(); store.useThing(); ${B}`, 'a - - - b'],
  [`useAtomValue(); ${A} useAtomValue(); ${B}`, '- - - b'],
  [`useAtomValue(); ${A} useAtomValue(); ${B}`, 'a b'],
  [`useQuery(); ${A} useAtomValue();`, '- -'],
  [`useMutation(); ${A} useAtomValue();`, '- a -'],
  [`useOwn(); const [a, set] = React.useState();`, 'own a'],
  [`const [a, set] = useState(useAtomValue());`, '- a'],
  [`const Inner = () => { ${B} }; ${A}`, 'a'],
  [`notNamedAsAHook(); ${A}`, '- -'],
])('%s shows "%s"', (body, names) => {
  expect(shown(`function View() { ${body} }`, names.split(' ').length)).toBe(names);
});

test.each([
  [`const View = memo(function View() { ${A} useAtomValue(); });`, 'a -'],
  [`const View = wrap(function View() { ${A} useAtomValue(); });`, '- -'],
  [`function View() { ${A} useAtomValue(); } wrap(View);`, '- -'],
  [`function View() { ${A} } { function View() { ${B} } }`, '-'],
])('%s shows "%s"', (source, names) => {
  expect(shown(source, names.split(' ').length)).toBe(names);
});
