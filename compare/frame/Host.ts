export interface TraceEntry {
  readonly kind: 'action' | 'input' | 'service' | 'event' | 'render';
  readonly text: string;
}

/** What the Watch page is to the app in one of its frames. */
export interface Host {
  /** One clock for all frames, so that a minute cannot turn between one app and the next. */
  now(): number;
  outlines(): boolean;
  trace(entry: TraceEntry): void;
  committed(renders: number): void;
  started(): void;
}

declare global {
  interface Window {
    /** On the Watch page: a frame's script calls this, before its app loads. */
    hostFrame?: (app: string, frame: Window & typeof globalThis) => Host;
  }
}
