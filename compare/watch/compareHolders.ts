import type { Holder } from '../frame/Host.ts';

export type Fate = 'same' | 'changed' | 'made' | 'freed';

export interface Value {
  readonly name: string;
  readonly value: unknown;
  readonly fate: Fate;
}

export interface Holding extends Omit<Holder, 'values'> {
  readonly fate: Fate;
  readonly values: readonly Value[];
}

/** Who holds what now, marked with what has changed since `before`. What has gone stays in its old place. */
export function compareHolders(before: readonly Holder[], now: readonly Holder[]): Holding[] {
  const holdings = now.map((holder): Holding => {
    const old = before.find(({ identity }) => identity === holder.identity);
    const values = compareValues(old?.values ?? holder.values, holder.values);
    return {
      ...holder,
      values,
      fate: !old ? 'made' : values.some(({ fate }) => fate !== 'same') ? 'changed' : 'same',
    };
  });

  let after = -1;
  for (const old of before) {
    const index = holdings.findIndex(({ identity }) => identity === old.identity);
    if (index >= 0) after = index;
    else
      holdings.splice(++after, 0, { ...old, fate: 'freed', values: compareValues(old.values, old.values) });
  }
  return holdings;
}

function compareValues(before: Holder['values'], now: Holder['values']): Value[] {
  return [...new Set([...now.keys(), ...before.keys()])].flatMap((name): Value[] => {
    const [old, value] = [before.get(name), now.get(name)];
    if (value === undefined) return old === undefined ? [] : [{ name, value: old, fate: 'freed' }];
    return [{ name, value, fate: old === value ? 'same' : 'changed' }];
  });
}
