/** A name, and where it is declared: `redux/main.tsx:10`. */
type Places = Readonly<Record<string, string>>;

/**
 * A component's calls of hooks that hold state, in order. One that is not the app's own state has no name.
 * A hook that is `unknown` may hold any number of states, or none.
 */
export type StateCall = { readonly name?: string } | 'unknown';

export type StateNames = Readonly<Record<string, readonly StateCall[]>>;

export interface Symbols {
  readonly shared: Places;
  readonly apps: Readonly<Record<string, { readonly places: Places; readonly stateNames: StateNames }>>;
}
