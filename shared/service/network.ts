// The network as the lab sets it: a trip takes `latencyMs`, and fails while offline.

export interface Conditions {
  readonly latencyMs: number;
  readonly offline: boolean;
}

export class SimulatedNetwork {
  conditions: Conditions = { latencyMs: 0, offline: false };

  async trip(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const { latencyMs, offline } = this.conditions;
    if (latencyMs > 0) await wait(latencyMs, signal);
    signal?.throwIfAborted();
    if (offline || this.conditions.offline) throw new Error('You are offline.');
  }
}

/** Ends early if `signal` aborts. */
export function wait(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
    function end(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    }
  });
}
