// A view loads when it appears, which is an effect, and when the user asks again, which is an event.
// This custom hook does both, and aborts the request when the view goes.

import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { describe } from '../../shared/model/text.ts';

interface Progress {
  readonly loading: boolean;
  readonly error?: string;
}

/** `load` puts what it has read into the view's state. It also runs again when `key` changes. */
export function useLoad(
  load: (signal: AbortSignal) => Promise<void>,
  key?: unknown,
): Progress & { readonly loadAgain: () => void } {
  const [progress, setProgress] = useState<Progress>({ loading: true });
  const request = useRef<AbortController>(null);

  function run(): void {
    request.current?.abort();
    request.current = new AbortController();
    const { signal } = request.current;
    load(signal).then(
      () => setProgress({ loading: false }),
      (cause: unknown) => {
        if (!signal.aborted) setProgress({ loading: false, error: describe(cause) });
      },
    );
  }

  const onAppear = useEffectEvent(run);
  useEffect(() => {
    onAppear();
    return () => request.current?.abort();
  }, [key]);

  function loadAgain(): void {
    setProgress({ loading: true });
    run();
  }

  return { ...progress, loadAgain };
}
