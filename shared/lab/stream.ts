// A steady stream of messages, as a socket delivers them: on a schedule that ignores how the page is doing, and each
// in a task of its own. A worker keeps the schedule, because the page's own timers would wait whenever it was busy.

import { formatCount } from '../model/text.ts';

export const STREAM_LIMITS = { perSecond: 64_000, seconds: 60, messages: 200_000 };

export interface StreamPlan {
  readonly perSecond: number;
  readonly seconds: number;
  /** The stream ends early once a message is handled this much later than it was due. */
  readonly giveUpMs?: number;
  readonly signal?: AbortSignal;
}

export interface StreamOutcome {
  /** Fewer than planned, if the stream ended early. */
  readonly sent: number;
  /** How late the last message was handled. */
  readonly behindMs: number;
}

/** The worker's source. It posts each message's number once that is due. */
const TIMEKEEPER = `onmessage = ({ data: { perSecond, total } }) => {
  const start = performance.now();
  let next = 0;
  postMessage(next++);
  setInterval(() => {
    while (next < total && next * 1000 <= (performance.now() - start) * perSecond) postMessage(next++);
  }, 1);
};`;

/** Calls `deliver` with 0, 1, 2 and so on. It ends early if the page is hidden, and rejects if a delivery does. */
export async function stream(
  plan: StreamPlan,
  deliver: (number: number) => Promise<unknown>,
): Promise<StreamOutcome> {
  const total = checkedTotal(plan);
  const { perSecond, giveUpMs = Infinity, signal } = plan;
  const outcome = { sent: 0, behindMs: 0 };
  if (total === 0 || signal?.aborted || document.hidden) return outcome;

  const source = URL.createObjectURL(new Blob([TIMEKEEPER], { type: 'text/javascript' }));
  const worker = new Worker(source);
  const over = new AbortController();
  const listening = { signal: over.signal };
  let startedAt: number | undefined;
  let delivery: Promise<unknown> | undefined;
  try {
    await new Promise((end, fail) => {
      signal?.addEventListener('abort', end, listening);
      document.addEventListener('visibilitychange', end, listening);
      worker.addEventListener(
        'error',
        () => fail(new Error('The stream’s worker could not start.')),
        listening,
      );
      worker.addEventListener(
        'message',
        () => {
          startedAt ??= performance.now();
          outcome.behindMs = Math.max(0, performance.now() - startedAt - (outcome.sent * 1000) / perSecond);
          delivery = deliver(outcome.sent++);
          delivery.catch(fail);
          if (outcome.sent === total || outcome.behindMs > giveUpMs) end(undefined);
        },
        listening,
      );
      worker.postMessage({ perSecond, total });
    });
  } finally {
    over.abort();
    worker.terminate();
    URL.revokeObjectURL(source);
  }
  await delivery;
  return outcome;
}

/** One message in ten goes to the open chat, and the rest to the others in turn. */
export function recipientOf(number: number, openId: string | undefined, otherIds: readonly string[]): string {
  const other = otherIds[number % otherIds.length];
  return (number % 10 === 0 ? (openId ?? other) : (other ?? openId)) ?? '';
}

function checkedTotal(plan: StreamPlan): number {
  for (const name of ['perSecond', 'seconds'] as const) {
    const value = plan?.[name];
    if (typeof value !== 'number' || !(value >= 0 && value <= STREAM_LIMITS[name]))
      throw new Error(
        `${name} must be a number from 0 to ${formatCount(STREAM_LIMITS[name])}, not ${String(value)}.`,
      );
  }
  const total = Math.round(plan.perSecond * plan.seconds);
  if (total > STREAM_LIMITS.messages)
    throw new Error(
      `A stream can have at most ${formatCount(STREAM_LIMITS.messages)} messages, not ${formatCount(total)}.`,
    );
  return total;
}
