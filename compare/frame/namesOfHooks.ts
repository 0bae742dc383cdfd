import type { StateCall } from '../content/Symbols.ts';

/**
 * The name of each of a component's `count` state hooks, where that is certain. If unknown hooks hold state too,
 * the calls before the first of them are counted from the start, and those after the last from the end.
 */
export function namesOfHooks(calls: readonly StateCall[], count: number): (string | undefined)[] {
  const namesOf = (some: readonly StateCall[]): (string | undefined)[] =>
    some.flatMap((call) => (call === 'unknown' ? [] : [call.name]));
  const known = namesOf(calls);
  if (count === known.length) return known;
  if (count < known.length || !calls.includes('unknown')) return [];
  const first = namesOf(calls.slice(0, calls.indexOf('unknown')));
  const last = namesOf(calls.slice(calls.lastIndexOf('unknown')));
  return [...first, ...Array.from({ length: count - first.length - last.length }, () => undefined), ...last];
}
