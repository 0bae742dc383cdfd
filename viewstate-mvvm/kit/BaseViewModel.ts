import { attempt } from './report.ts';
import type { ViewModel } from './ViewModel.ts';

/** The usual way to be a ViewModel: handle inputs, set state, and stop everything on `dispose`. */
export abstract class BaseViewModel<State extends object, Input> implements ViewModel<State, Input> {
  private readonly listeners = new Set<() => void>();
  private readonly lifetime = new AbortController();
  /** Aborts on disposal. Give it to every request and subscription. */
  protected readonly signal: AbortSignal = this.lifetime.signal;

  #putOff?: () => void;
  #isCatchingUp = false;

  protected constructor(private current: State) {}

  get state(): State {
    this.#catchUp();
    return this.current;
  }

  readonly trigger = (input: Input): void => {
    if (!this.signal.aborted) this.handle(input);
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  dispose(): void {
    this.lifetime.abort();
  }

  protected handle(_input: Input): void {}

  protected setState(change: Partial<State>): void {
    const next = { ...this.current, ...change };
    const same = Object.entries(change).every(([key, value]) => Reflect.get(this.current, key) === value);
    if (same || this.signal.aborted) return;
    this.current = next;
    if (!this.#isCatchingUp) this.#notify();
  }

  /**
   * For work that is asked for far more often than the state is read. Listeners are told now, and `update` runs when
   * `state` is next read, unless a later call has replaced it. It should only set state.
   */
  protected beforeNextRead(update: () => void): void {
    if (this.signal.aborted) return;
    this.#putOff = update;
    this.#notify();
  }

  #catchUp(): void {
    const update = this.#putOff;
    if (!update) return;
    this.#putOff = undefined;
    // The reader may be a render, which must not cause another. The listeners have been told already.
    this.#isCatchingUp = true;
    attempt(update);
    this.#isCatchingUp = false;
  }

  #notify(): void {
    for (const listener of this.listeners) attempt(listener);
  }
}
