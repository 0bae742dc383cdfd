import type { Controls, Holder, TraceEntry } from '../frame/Host.ts';
import { compareHolders, type Holding } from './compareHolders.ts';

const TRACE_LENGTH = 80;

export const RATE_SAMPLES = 30;

/** Counts for one second. */
export interface Rate {
  readonly commits: number;
  readonly rerenders: number;
}

export interface Reading {
  readonly commits: number;
  readonly renders: number;
  /** Calls of the service. */
  readonly requests: number;
  /** Renders since the last interaction began. */
  readonly recent: number;
  readonly trace: readonly TraceEntry[];
  /** Earlier entries that no longer fit in the trace. */
  readonly more: number;
  readonly holdings: readonly Holding[];
  /** Oldest first. */
  readonly rates: readonly Rate[];
  /** The app had not started when the reader did something, so it has not done what the others have. */
  readonly isLate: boolean;
}

export const noReading: Reading = {
  commits: 0,
  renders: 0,
  requests: 0,
  recent: 0,
  trace: [],
  more: 0,
  holdings: [],
  rates: [],
  isLate: false,
};

/** One app on the stage: the way to reach it, and what has been seen of it. */
export class Pane {
  reading = noReading;
  /** Set once the app has started. */
  holders?: () => Holder[];
  /** The holders as they were when the last interaction began. */
  private baseline?: readonly Holder[];
  private unsampled = { commits: 0, rerenders: 0, since: performance.now() };

  constructor(readonly controls: Controls) {}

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
    const { trace, more, requests } = this.reading;
    this.reading = {
      ...this.reading,
      requests: requests + Number(entry.kind === 'service'),
      trace: [...trace, entry].slice(-TRACE_LENGTH),
      more: more + Number(trace.length === TRACE_LENGTH),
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
}
