// A transition says what a route does to the screen. It is only a description: the Navigator carries it out.

import type { Flow } from './Flow.ts';
import { report } from './report.ts';
import type { Route } from './Router.ts';

/** The names of the animations that play as a child comes, and as it goes. */
export interface Animation {
  readonly enter: string;
  readonly exit: string;
}

interface Show<Scene> {
  readonly kind: 'select' | 'push' | 'present';
  readonly create: () => Flow<Scene>;
  readonly animation?: Animation;
}

/** An action that has to wait must ask `isWanted` before it acts, since the user may have moved on. */
type Action = (isWanted: () => boolean) => Promise<void>;

export type Transition<Scene, Result = never> =
  | Show<Scene>
  | { readonly kind: 'pop' | 'popToRoot' }
  | { readonly kind: 'dismiss'; readonly result?: Result }
  | { readonly kind: 'deepLink'; readonly routes: readonly Route[] }
  | { readonly kind: 'perform'; readonly action: Action };

/** Switches to a tab. Its child is the root of a new stack. */
export function select<Scene>(create: () => Flow<Scene>, animation?: Animation): Transition<Scene> {
  return { kind: 'select', create, animation };
}

/** Puts a child on the stack that this coordinator is on, in place of anything above it. */
export function push<Scene>(create: () => Flow<Scene>, animation?: Animation): Transition<Scene> {
  return { kind: 'push', create, animation };
}

/** Shows a child over everything. However it goes, `onResult` runs once: with its result, or without. */
export function present<Scene, Result>(
  create: () => Flow<Scene> & { readonly result: Promise<Result | undefined> },
  onResult?: (result: Result | undefined) => void | Promise<void>,
  animation?: Animation,
): Transition<Scene> {
  function createAndAwait(): Flow<Scene> {
    const child = create();
    child.result.then(onResult).catch(report);
    return child;
  }
  return { kind: 'present', create: createAndAwait, animation };
}

export function pop<Scene>(): Transition<Scene> {
  return { kind: 'pop' };
}

export function popToRoot<Scene>(): Transition<Scene> {
  return { kind: 'popToRoot' };
}

export function dismiss<Scene, Result = never>(result?: Result): Transition<Scene, Result> {
  return { kind: 'dismiss', result };
}

/** Follows routes from the root, each taken by the coordinator that the one before it showed, or an ancestor. */
export function deepLink<Scene>(routes: readonly Route[]): Transition<Scene> {
  return { kind: 'deepLink', routes };
}

/** Does something once, and then takes its route out of the URL, whether or not it succeeded. */
export function perform<Scene>(action: Action): Transition<Scene> {
  return { kind: 'perform', action };
}
