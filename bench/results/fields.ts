// The pieces that each question builds its record from.

import * as v from 'valibot';

export const [text, number] = [v.string(), v.number()];
/** `entry` is such as `redux`, `redux:no-memo` or `floor`, and `workload` is the size of the data. */
export const subject = { entry: text, workload: text };

export function list<Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<unknown, readonly v.InferOutput<Item>[]> {
  return v.pipe(v.array(item), v.readonly());
}

/** A list that older results do not have. */
export function newList<Item extends v.GenericSchema>(
  item: Item,
): v.OptionalSchema<ReturnType<typeof list<Item>>, readonly []> {
  return v.optional(list(item), []);
}
