// Ends code that would never end, and finds the line that an error came from. The frame may share its thread
// with the page, which then cannot step in. So each loop and each function calls `pass` as it goes.

import { describe } from '../../shared/model/text.ts';
import type { Problem } from './protocol.ts';

export const SOURCE_URL = 'triptych:///';
const IN_A_STACK = new RegExp(`${SOURCE_URL}([\\w./-]+):(\\d+)`);

const BUSY_MS = 2000;
/** A longer wait between two calls counts only as this, because it may be a debugger's. */
const LONGEST_STRIDE_MS = 500;
const RENDERING_MS = 3000;
const RENDER_PAUSE_MS = 250;

/** React's production build has only numbers for its errors. These are the likeliest after an edit. */
const REACT_ERRORS: Readonly<Record<string, string>> = {
  185: 'Too many nested updates: state is set after every render, or a selector returns a new value each time.',
  300: 'A component called fewer hooks than in its last render.',
  301: 'Too many re-renders: a component sets its state every time it renders.',
  310: 'A component called more hooks than in its last render.',
};

export class Guard {
  private place = { file: '', line: 0 };
  private thrown?: { readonly error: unknown; readonly file: string; readonly line: number };
  /** Undefined once the browser has had a turn. A chain of promises never gives it one. */
  private busy?: { ms: number; at: number };
  private rendering = { since: 0, at: -Infinity };
  private ended?: Error;
  private readonly turns = new MessageChannel();

  constructor(private readonly onProblem: (problem: Problem, isFatal: boolean) => void) {
    this.turns.port1.onmessage = () => (this.busy = undefined);
  }

  /** Once the code has been ended this always throws, so that no `catch` can keep a loop going. */
  pass(file: string, line: number): void {
    if (this.ended) throw this.ended;
    const now = performance.now();
    const isNewTurn = !this.busy;
    const { ms, at } = this.busy ?? { ms: 0, at: now };
    this.busy = { ms: ms + Math.min(now - at, LONGEST_STRIDE_MS), at: now };
    if (isNewTurn) this.turns.port2.postMessage(null);
    this.place = { file, line };
    if (ms > BUSY_MS)
      throw this.end(
        `This looks like an endless loop: it ran for ${BUSY_MS / 1000} seconds without a break.`,
      );
  }

  /** An effect that sets state after every render gives the browser its turns, and still never ends. */
  committed(): void {
    const now = performance.now();
    const since = now - this.rendering.at > RENDER_PAUSE_MS ? now : this.rendering.since;
    this.rendering = { since, at: now };
    if (now - since > RENDERING_MS && !this.ended)
      this.end(
        `This looks like an endless loop: the app rendered for ${RENDERING_MS / 1000} seconds by itself.`,
      );
  }

  /** The user or the page has given the app a reason to render. */
  expectRenders(): void {
    this.rendering.since = performance.now();
  }

  /** Notes the innermost statement that an error leaves, since WebKit's stacks have no lines for evaluated code. */
  blame(error: unknown, file: string, line: number): unknown {
    if (this.thrown?.error !== error) this.thrown = { error, file, line };
    return error;
  }

  readonly report = (error: unknown, isFatal = false): void => {
    if (this.ended) return;
    const [, file, line] = IN_A_STACK.exec((error instanceof Error && error.stack) || '') ?? [];
    // React throws some errors between two calls of the app's code. The last of those is then the best guess.
    const noted = this.thrown && this.thrown.error === error ? this.thrown : this.place;
    const text = describe(error);
    const message = REACT_ERRORS[/^Minified React error #(\d+)/.exec(text)?.[1] ?? ''] ?? text;
    this.onProblem({ message, file: file ?? noted.file, line: Number(line ?? noted.line) }, isFatal);
  };

  hearErrors(): void {
    // WebKit tells a sandbox only "Script error".
    addEventListener('error', ({ error, message }) => {
      if (!message.startsWith('ResizeObserver')) this.report(error ?? this.thrown?.error ?? message);
    });
    addEventListener('unhandledrejection', ({ reason }) => this.report(reason));
    // React only logs what an error boundary has caught.
    const log = console.error;
    console.error = (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error || (part && part === this.thrown?.error));
      if (error) this.report(error);
      log(...parts);
    };
  }

  private end(message: string): Error {
    this.onProblem({ message, ...this.place }, true);
    return (this.ended = new Error(message));
  }
}
