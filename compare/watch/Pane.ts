import type { Lab } from '../../shared/lab/Lab.ts';
import type { Holder, TraceEntry } from '../frame/Host.ts';
import { compareHolders, type Holding } from './compareHolders.ts';
import type { Frame, Gesture } from './gestures.ts';

const TRACE_LENGTH = 80;
/** Long enough for a page on the slow network. */
const PATIENCE_MS = 2500;

export const RATE_SAMPLES = 30;

/** Counts for one second. */
export interface Rate {
  readonly commits: number;
  readonly rerenders: number;
}

export interface Reading {
  readonly commits: number;
  readonly renders: number;
  /** Renders since the last interaction began. */
  readonly recent: number;
  readonly trace: readonly TraceEntry[];
  /** Entries that did not fit in the trace. */
  readonly more: number;
  readonly holdings: readonly Holding[];
  /** Oldest first. */
  readonly rates: readonly Rate[];
}

export const noReading: Reading = {
  commits: 0,
  renders: 0,
  recent: 0,
  trace: [],
  more: 0,
  holdings: [],
  rates: [],
};

/** One app in Watch: what has been seen of it, and what it has yet to repeat. */
export class Pane {
  reading = noReading;
  /** True while a gesture is repeated here, so that it is not taken for the user's. */
  repeating = false;
  /** Set once the app has started. */
  holders?: () => Holder[];
  /** The holders as they were when the last interaction began. */
  private baseline?: readonly Holder[];
  private readonly queue: Gesture[] = [];
  private drained = Promise.resolve();
  private unsampled = { commits: 0, rerenders: 0, since: performance.now() };

  constructor(readonly frame: Frame) {}

  get busy(): boolean {
    return this.queue.length > 0;
  }

  begin(withState: boolean): void {
    this.baseline = withState ? this.holders?.() : undefined;
    this.reading = { ...this.reading, recent: 0, trace: [], more: 0 };
  }

  read(withState: boolean): Reading {
    const now = withState ? this.holders?.() : undefined;
    this.baseline = now && (this.baseline ?? now);
    return now ? { ...this.reading, holdings: compareHolders(this.baseline ?? now, now) } : this.reading;
  }

  trace(entry: TraceEntry): void {
    const { trace, more } = this.reading;
    this.reading = {
      ...this.reading,
      ...(trace.length < TRACE_LENGTH ? { trace: [...trace, entry] } : { more: more + 1 }),
    };
  }

  committed(count: number, rerenders: number): void {
    this.unsampled.commits++;
    this.unsampled.rerenders += rerenders;
    const { commits, renders, recent } = this.reading;
    this.reading = {
      ...this.reading,
      commits: commits + 1,
      renders: renders + count,
      recent: recent + count,
    };
  }

  /** Adds the rate since the last sample. A busy page's timers are late, so the time is measured. */
  sample(now: number): void {
    const { commits, rerenders, since } = this.unsampled;
    const perSecond = (count: number): number => Math.round((count * 1000) / Math.max(1, now - since));
    const rate = { commits: perSecond(commits), rerenders: perSecond(rerenders) };
    this.reading = { ...this.reading, rates: [...this.reading.rates, rate].slice(-RATE_SAMPLES) };
    this.unsampled = { commits: 0, rerenders: 0, since: now };
  }

  receive(message: Parameters<Lab['receive']>[0]): Promise<void> {
    return this.frame.lab.receive(message);
  }

  /** Resolves once every gesture so far has been repeated, and has had its effect. */
  async caughtUp(): Promise<void> {
    await this.drained;
    await this.frame.lab?.settled();
  }

  /** Repeats gestures in order, each as soon as the frame is ready for it. */
  repeat(gesture: Gesture): void {
    if (this.queue.push(gesture) === 1) this.drained = this.drain();
  }

  private async drain(): Promise<void> {
    for (let gesture = this.queue[0]; gesture; this.queue.shift(), gesture = this.queue[0]) {
      let deadline = performance.now() + PATIENCE_MS;
      let settling: Promise<unknown> | undefined;
      while (!this.isOvertaken(gesture) && !this.attempt(gesture) && performance.now() < deadline) {
        // A control that is missing once the app has settled will not come, as after a double click that closed it.
        if (!gesture.overtakenBy) settling ??= this.frame.lab?.settled().then(() => (deadline = 0));
        await new Promise(requestAnimationFrame);
      }
      // React renders the gesture before the next is tried.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  private isOvertaken({ overtakenBy }: Gesture): boolean {
    return overtakenBy !== undefined && overtakenBy === this.queue[1]?.overtakenBy;
  }

  private attempt(gesture: Gesture): boolean {
    this.repeating = true;
    try {
      return gesture.repeatIn(this.frame);
    } finally {
      this.repeating = false;
    }
  }
}
