// RTK Query's cache is one slice of the store. Each of its entries is shown as a holder.

import { fieldsOf } from '../holders.ts';
import type { Holder } from '../Host.ts';

interface Entry {
  readonly endpointName: string;
  readonly originalArgs?: unknown;
  readonly status: string;
  readonly data?: unknown;
  readonly error?: unknown;
}

interface ApiState {
  readonly queries: Readonly<Record<string, Entry>>;
  readonly mutations: Readonly<Record<string, Entry>>;
}

export function isApiState(slice: unknown): slice is ApiState {
  return slice instanceof Object && 'queries' in slice && 'mutations' in slice;
}

export function entriesOf(name: string, { queries, mutations }: ApiState): Holder[] {
  const holdersOf = (kind: Holder['kind'], entries: ApiState['queries']): Holder[] =>
    Object.entries(entries).map(([key, { endpointName, originalArgs, status, data, error }]) => ({
      identity: `${name}/${key}`,
      kind,
      name: endpointName,
      symbol: endpointName,
      depth: 1,
      values: new Map([...fieldsOf(data, 'data'), ...Object.entries({ status, error, arg: originalArgs })]),
    }));
  return [
    { identity: name, kind: 'cache', name, symbol: name, depth: 0, values: new Map() },
    ...holdersOf('query', queries),
    ...holdersOf('mutation', mutations),
  ];
}
