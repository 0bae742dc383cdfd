import type { NetworkChange } from '../../shared/lab/conditions.ts';
import type { Gesture, Incoming, UserGesture } from './gestures.ts';

/** How long a frame waits to repeat a gesture before it drops it. That is long enough for a page on the slow network. */
export const PATIENCE_MS = 2500;

export interface TraceEntry {
  readonly kind: 'action' | 'input' | 'service' | 'event' | 'render';
  readonly phrases: readonly Phrase[];
}

export interface Phrase {
  readonly text: string;
  /** Names in the source that it may stand for, the most exact first. */
  readonly symbols: readonly string[];
}

/** Something that holds state: a component, a slice, a query, a coordinator or a view model. */
export interface Holder {
  /** The same for as long as it lives. */
  readonly identity: unknown;
  readonly kind:
    | 'component'
    | 'store'
    | 'slice'
    | 'cache'
    | 'query'
    | 'mutation'
    | 'coordinator'
    | 'view model';
  readonly name: string;
  readonly symbol: string;
  readonly depth: number;
  /** The app's own objects, or copies of those that it mutates. They never change, so a difference shows by comparing references. */
  readonly values: ReadonlyMap<string, unknown>;
}

/** What the stage can ask of a frame. It is all plain data, so it can go by messages to a frame of another origin. */
export interface Controls {
  hash(): string;
  /** Gestures are repeated in order, each as soon as the frame is ready for it. */
  repeat(gesture: Gesture): void;
  receive(message: Incoming): Promise<void>;
  setNetwork(change: NetworkChange): void;
  /** Resolves once every gesture so far has been repeated, and has had its effect. */
  caughtUp(): Promise<void>;
}

/** What the stage is to the app in one of its frames. */
export interface Host {
  /** One clock for all frames, so that a minute cannot turn between one app and the next. */
  now(): number;
  outlines(): boolean;
  /** Whether this is the frame that the user is in. */
  leads(): boolean;
  touched(eventType: string): void;
  /** A frame that cannot read the stage's clock in time says what time it took for the gesture. */
  gestured(gesture: UserGesture, now?: number): void;
  /** Someone has called this frame's `lab.setNetwork`, as from the console. */
  networkSet?(change: NetworkChange): void;
  trace(entry: TraceEntry): void;
  /** `rerenders` leaves out the components that rendered for the first time. */
  committed(renders: number, rerenders: number): void;
  /** `holders` is called only while someone is looking. */
  started(holders: () => Holder[]): void;
}

declare global {
  interface Window {
    /** On the Watch page: a frame's script calls this, before its app loads. */
    hostFrame?: (app: string, controls: Controls) => Host;
  }
}
