// The whole binding between a view and its view model: one hook for its state, and one for its inputs.

import { useCallback, useMemo, useSyncExternalStore } from 'react';
import type { ViewModel } from '../ViewModel.ts';

export function useViewState<State>(viewModel: ViewModel<State, never>): State {
  const { subscribe, read } = useMemo(() => snapshotsOf(viewModel), [viewModel]);
  return useSyncExternalStore(subscribe, read, read).state;
}

/** A `trigger` that can be passed around, even if the view model's own is a method that needs its `this`. */
export function useTrigger<Input>(viewModel: ViewModel<unknown, Input>): (input: Input) => void {
  return useCallback((input) => viewModel.trigger(input), [viewModel]);
}

/** React wants a new snapshot for each change and for nothing else, which a view model's `state` need not be. */
function snapshotsOf<State>(viewModel: ViewModel<State, never>): {
  subscribe: (listener: () => void) => () => void;
  read: () => { readonly state: State };
} {
  let snapshot = { state: viewModel.state };
  return {
    read: () => snapshot,
    subscribe(listener) {
      if (snapshot.state !== viewModel.state) snapshot = { state: viewModel.state };
      return viewModel.subscribe(() => {
        snapshot = { state: viewModel.state };
        listener();
      });
    },
  };
}
