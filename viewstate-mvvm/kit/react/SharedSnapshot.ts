// Views never read a view model directly. They all read one snapshot of its state, so that they cannot disagree.
// The snapshot moves on only when all of them are about to render.

import type { ViewModel } from '../ViewModel.ts';

interface View {
  /** Sets React state, so React chooses when to render: once for a whole burst, or at once in `flushSync`. */
  readonly renderSoon: (change: symbol) => void;
  readonly renderNow: () => void;
}

export class SharedSnapshot<State> {
  private readonly views = new Set<View>();
  /** In a box, so that a state that was changed in place still counts as new. */
  private snapshot: { readonly state: State };
  /** The latest change, until the snapshot has it. */
  private pending?: symbol;
  private unsubscribe?: () => void;

  constructor(private readonly viewModel: ViewModel<State, never>) {
    this.snapshot = { state: viewModel.state };
  }

  readonly read = (): { readonly state: State } => this.snapshot;

  add(view: View): () => void {
    if (this.views.size === 0) this.unsubscribe = this.viewModel.subscribe(() => this.changed());
    this.views.add(view);
    // It may have changed between the view's render and this subscription.
    if (this.pending || this.isBehind()) this.showNow();
    return () => {
      this.views.delete(view);
      if (this.views.size === 0) this.unsubscribe?.();
    };
  }

  /** Called as a view renders, with the last change that React has handed to it. */
  willRender(change: symbol | undefined): void {
    if (this.views.size === 0) {
      if (this.isBehind()) this.catchUp();
    } else if (this.pending && this.pending === change) {
      // Every view was handed this change together, so React is rendering all of them.
      this.catchUp();
    } else if (this.pending) {
      // This view renders for some other reason, and shows the old snapshot. So must the rest, until this render ends.
      this.pending = Symbol();
      queueMicrotask(() => this.pending && this.showNow());
    }
  }

  private changed(): void {
    if (isUserActing()) return this.showNow();
    const isFirst = !this.pending;
    this.showSoon();
    // Inside a transition or a form action, React would hold the change back until that ends. So ask again from outside.
    if (isFirst) queueMicrotask(() => this.pending && this.showSoon());
  }

  private showSoon(): void {
    const change = (this.pending = Symbol());
    for (const view of this.views) view.renderSoon(change);
  }

  private showNow(): void {
    this.catchUp();
    for (const view of this.views) view.renderNow();
  }

  private catchUp(): void {
    this.pending = undefined;
    this.snapshot = { state: this.viewModel.state };
  }

  private isBehind(): boolean {
    return this.viewModel.state !== this.snapshot.state;
  }
}

/** Whether an event on the page is being handled, such as a click or a key. React looks in the same place. */
function isUserActing(): boolean {
  return 'tagName' in (globalThis.event?.target ?? {});
}

const snapshots = new WeakMap<object, SharedSnapshot<unknown>>();

export function snapshotOf<State>(viewModel: ViewModel<State, never>): SharedSnapshot<State> {
  if (!snapshots.has(viewModel)) snapshots.set(viewModel, new SharedSnapshot(viewModel));
  // A map's type cannot say that each value has the state of its own key.
  return snapshots.get(viewModel) as SharedSnapshot<State>;
}
