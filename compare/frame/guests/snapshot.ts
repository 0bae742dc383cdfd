// The State view finds changes by comparing references. MobX changes its objects in place, and a computed value
// that no view observes is made anew on each read. So its values are copied, and an equal copy is used again.

/** Models may refer to each other, so the copy must stop somewhere. */
const DEPTH = 4;

export function isObservable(value: unknown): value is object {
  if (!(value instanceof Object)) return false;
  return Object.getOwnPropertySymbols(value).some(({ description }) => description === 'mobx administration');
}

/** Plain data, which is `previous` itself if nothing in it differs. */
export function snapshot(value: unknown, previous: unknown, depth = DEPTH): unknown {
  if (value === previous || typeof value !== 'object' || value === null || depth === 0) return value;
  const source = partsOf(value);
  const old = previous instanceof Object ? previous : undefined;
  const parts = source.map(([key, part]): Part => [
    key,
    snapshot(part, old && Reflect.get(old, key), depth - 1),
  ]);
  const matches = (other: object): boolean =>
    Object.keys(other).length === parts.length &&
    parts.every(([key, part]) => Reflect.get(other, key) === part);

  if (old && matches(old)) return old;
  return Array.isArray(value) || 'add' in value ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

type Part = [key: string, value: unknown];

function partsOf(value: object): Part[] {
  if (!isCollection(value)) return Object.entries(value);
  const isMap = 'get' in value;
  return Array.from(value.entries(), ([key, part], index) => [String(isMap ? key : index), part]);
}

function isCollection(value: object): value is { entries(): Iterable<[unknown, unknown]> } {
  return Symbol.iterator in value && 'entries' in value;
}
