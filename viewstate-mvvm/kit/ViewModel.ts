/**
 * All that a view may know of its view model: a read-only state made for that screen, one way to say
 * what the user did, and word of each change. Anything that fits can drive the view.
 */
export interface ViewModel<State, Input> {
  readonly state: State;
  readonly trigger: (input: Input) => void;
  readonly subscribe: (listener: () => void) => () => void;
}
