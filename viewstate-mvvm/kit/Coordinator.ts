// A coordinator owns one flow: it creates the view models, and maps each of its routes to a transition.

import { Flow } from './Flow.ts';
import type { Route, Router } from './Router.ts';
import type { Transition } from './Transition.ts';

/** A transition for every route. One that is missing, or takes the wrong route, does not compile. */
export type Transitions<Scene, R extends Route, Result = never> = {
  readonly [Name in R['name']]: (route: Extract<R, { name: Name }>) => Transition<Scene, Result>;
};

export abstract class Coordinator<Scene, R extends Route, Result = never>
  extends Flow<Scene>
  implements Router<R>
{
  protected abstract readonly transitions: Transitions<Scene, R, Result>;

  /** The first dismissal decides, even one without a result, unless the history refuses it. */
  private outcome?: { readonly result?: Result };
  private isDismissing = false;
  private settle?: (result: Result | undefined) => void;
  /** Settles when this coordinator goes: with what it was dismissed with, or with nothing. */
  readonly result = new Promise<Result | undefined>((resolve) => (this.settle = resolve));

  /** Does nothing once this coordinator has left the tree, so a late reply cannot move the user. */
  readonly trigger = async (route: R): Promise<void> => {
    const transition = this.transitionFor(route);
    const decides = transition?.kind === 'dismiss' && !this.isDismissing;
    if (decides) [this.outcome, this.isDismissing] = [transition, true];
    // A trigger from a constructor comes just before this coordinator is given its place in the tree.
    if (!this.lineage().at(-1)?.navigate) await Promise.resolve();
    const navigate = this.lineage().at(-1)?.navigate;
    await navigate?.(this, route);
    if (decides && navigate && this.parent) this.isDismissing = false;
  };

  transitionFor(route: Route): Transition<Scene, Result> | undefined {
    if (!Object.hasOwn(this.transitions, route.name)) return undefined;
    // A route read from a URL has no static type; its name has just shown that it is one of ours.
    return this.transitions[route.name as R['name']](route as never);
  }

  override dispose(): void {
    super.dispose();
    this.settle?.(this.outcome?.result);
  }
}
