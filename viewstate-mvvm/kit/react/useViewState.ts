// The whole binding between a view and its view model: one hook for its state, and one for its inputs.

import { useCallback, useState, useSyncExternalStore } from 'react';
import type { ViewModel } from '../ViewModel.ts';
import { snapshotOf } from './SharedSnapshot.ts';

/**
 * `useSyncExternalStore` keeps the views of one view model alike, but by itself it would render every change, and fall
 * behind in a busy room. So a change asks for its render through React's own state, which React batches.
 */
export function useViewState<State>(viewModel: ViewModel<State, never>): State {
  const shared = snapshotOf(viewModel);
  const lastChange = useState<symbol>();
  const [change, renderSoon] = lastChange;
  const subscribe = useCallback(
    (renderNow: () => void) => shared.add({ renderSoon, renderNow }),
    [shared, renderSoon],
  );
  shared.willRender(change);
  return useSyncExternalStore(subscribe, shared.read, shared.read).state;
}

/** A `trigger` that can be passed around, even if the view model's own is a method that needs its `this`. */
export function useTrigger<Input>(viewModel: ViewModel<unknown, Input>): (input: Input) => void {
  return useCallback((input) => viewModel.trigger(input), [viewModel]);
}
