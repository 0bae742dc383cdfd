import * as v from 'valibot';
import { newList, number, subject } from './fields.ts';

/** One fresh page, streamed to at one rate while someone types. */
const trial = v.object({
  ...subject,
  round: number,
  perSecond: number,
  /** From key to paint: 95% of the keys took no longer. */
  keyMs: number,
  /** From when the stream should have ended until the page was at rest. */
  behindMs: number,
  /** Fewer than planned, if the trial was given up. */
  sent: number,
});
/** The same on a page with the render counter, over the `seconds` that it took. */
const counts = v.object({
  ...subject,
  perSecond: number,
  sent: number,
  seconds: number,
  frames: number,
  commits: number,
  rerenders: number,
});
/** How much the heap grew while messages streamed into closed chats. */
const heap = v.object({ ...subject, messages: number, grownBytes: number });

export const records = {
  streamTrials: newList(trial),
  streamCounts: newList(counts),
  streamHeap: newList(heap),
};
export type Trial = v.InferOutput<typeof trial>;
export type StreamCounts = v.InferOutput<typeof counts>;
