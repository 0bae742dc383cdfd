import { useSyncExternalStore } from 'react';
import type { ViewModel } from '../ViewModel.ts';

/** The whole binding between a view and its view model. */
export function useViewState<State>(viewModel: ViewModel<State, never>): State {
  return useSyncExternalStore(viewModel.subscribe, () => viewModel.state);
}
