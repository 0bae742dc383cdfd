/** A name, and where it is declared: `redux/main.tsx:10`. */
type Places = Readonly<Record<string, string>>;

export type StateNames = Readonly<Record<string, readonly (string | null)[]>>;

export interface Symbols {
  readonly shared: Places;
  readonly apps: Readonly<Record<string, { readonly places: Places; readonly stateNames: StateNames }>>;
}
