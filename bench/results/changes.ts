import * as v from 'valibot';
import type { ChangeCost } from '../../changes/tools/ChangeCost.ts';
import { viewSize } from './code.ts';
import { records as consistency } from './consistency.ts';
import { list, newList, number, text } from './fields.ts';
import { records as memory } from './memory.ts';
import { records as renders } from './renders.ts';

const cost: v.GenericSchema<unknown, ChangeCost> = v.object({
  change: text,
  entry: text,
  files: number,
  existingFiles: number,
  added: number,
  removed: number,
  rewritten: number,
  tokens: number,
  inListView: number,
  strayScreens: list(text),
  largestView: viewSize,
});
/** Measured with one change's solutions applied. */
const changed = v.object({
  change: text,
  renders: renders.renders,
  memory: memory.memory,
  consistency: v.optional(consistency.consistency, []),
});

const visit = v.object({
  entry: text,
  isCached: v.boolean(),
  requests: number,
  waitedMs: number,
  keptBytes: number,
});
export type Visit = v.InferOutput<typeof visit>;

export const records = { costs: list(cost), changed: list(changed), visits: newList(visit) };
