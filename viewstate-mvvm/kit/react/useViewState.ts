// The whole binding between a view and its view model: one hook for its state, and one for its inputs.

import { useCallback, useEffect, useReducer, useRef } from 'react';
import type { ViewModel } from '../ViewModel.ts';

/**
 * A change asks for a render through React's own state, so React batches a burst of changes into one render, and still
 * renders typing at once. `useSyncExternalStore` would render every change by itself, and fall behind in a busy room.
 */
export function useViewState<State>(viewModel: ViewModel<State, never>): State {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const { state } = viewModel;

  const rendered = useRef(state);
  useEffect(() => {
    rendered.current = state;
  });
  useEffect(() => {
    // It may have changed between the render and this subscription.
    if (viewModel.state !== rendered.current) renderAgain();
    return viewModel.subscribe(renderAgain);
  }, [viewModel]);

  return state;
}

/** A `trigger` that can be passed around, even if the view model's own is a method that needs its `this`. */
export function useTrigger<Input>(viewModel: ViewModel<unknown, Input>): (input: Input) => void {
  return useCallback((input) => viewModel.trigger(input), [viewModel]);
}
