// React may make a view model and throw it away, as StrictMode does, so a constructor must start nothing.
// Loading and listening begin in `start`, from an effect, and end when its signal aborts.

import { useEffect, useState } from 'react';

/** For a view model that loads or listens. It lasts as long as its view, so another chat needs another `key`. */
export function useViewModel<T extends { start(signal: AbortSignal): void }>(create: () => T): T {
  const [viewModel] = useState(create);

  useEffect(() => {
    const mounted = new AbortController();
    viewModel.start(mounted.signal);
    return () => mounted.abort();
  }, [viewModel]);

  return viewModel;
}
