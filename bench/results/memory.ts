import * as v from 'valibot';
import { list, number, subject } from './fields.ts';

/** `data` and `code` are there only where a snapshot of the heap was taken. */
const footprint = v.object({
  heap: number,
  nodes: number,
  listeners: number,
  data: v.optional(number),
  code: v.optional(number),
});
const stage = v.picklist(['started', 'opened', 'typed', 'received', 'visited']);
/** One fresh page. */
const memory = v.object({
  ...subject,
  stages: v.record(stage, footprint),
  reopenMs: v.optional(number),
  scriptGzipBytes: number,
});
const churn = v.object({ ...subject, rounds: list(v.object({ ...footprint.entries, round: number })) });

export const records = { memory: list(memory), churn: list(churn) };
export type Footprint = v.InferOutput<typeof footprint>;
export type Checkpoint = v.InferOutput<typeof stage>;
export type MemoryRecord = v.InferOutput<typeof memory>;
export type ChurnRecord = v.InferOutput<typeof churn>;
