// A model is an instance of a class that MobX has made observable. MobX turns each observable field into an
// enumerable getter, and each computed value into one that is not.

import type { Holder } from '../Host.ts';
import { isObservable, snapshot } from './snapshot.ts';

const lastRead = new WeakMap<object, Holder['values']>();

/** Each model once. One that only another model holds is listed below it. */
export function modelsAmong(held: readonly object[]): Holder[] {
  const models = held.filter(isModel);
  const listed = new Set(models);

  function treeOf(model: object, depth: number): Holder[] {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(model));
    const values = new Map<string, unknown>();
    const below: Holder[] = [];
    for (const [key, field] of fields) {
      const value: unknown = Reflect.get(model, key);
      const label = field.enumerable ? key : `${key} (computed)`;
      if (isModel(value)) {
        if (listed.has(value)) continue;
        listed.add(value);
        below.push(...treeOf(value, depth + 1));
      } else if ('get' in field && typeof value !== 'function')
        values.set(label, snapshot(value, lastRead.get(model)?.get(label)));
    }
    lastRead.set(model, values);
    const { name } = model.constructor;
    const kind = name.endsWith('ViewModel') ? 'view model' : 'store';
    return [{ identity: model, kind, name, symbol: name, depth, values }, ...below];
  }

  return models.flatMap((model) => treeOf(model, 0));
}

function isModel(value: unknown): value is object {
  const isCollection = value instanceof Object && Symbol.iterator in value;
  return isObservable(value) && !isCollection && value.constructor !== Object;
}
