import type { Conditions } from '../service/network.ts';

export interface NetworkChange extends Partial<Conditions> {
  /** Holds back every reply and every event for up to this long. */
  readonly jitterMs?: number;
  /** Starts the jitter's times afresh from this number. */
  readonly seed?: number;
}

/** What the lab's switches show. */
export type NetworkState = Required<Omit<NetworkChange, 'seed'>>;

const MAX_DELAY_MS = 3_600_000;

/** Throws unless all of `change` is right, so that a wrong call changes nothing. */
export function checkNetworkChange(change: NetworkChange): void {
  const refuse = (name: string, wanted: string, value: unknown): never => {
    throw new Error(
      `${name} must be ${wanted}, not ${typeof value === 'string' ? `"${value}"` : String(value)}.`,
    );
  };
  if (typeof change !== 'object' || change === null) refuse('The conditions', 'an object', change);
  const { latencyMs = 0, jitterMs = 0, offline = false, seed = 0 } = change;
  for (const [name, ms] of Object.entries({ latencyMs, jitterMs })) {
    if (typeof ms !== 'number' || !(ms >= 0 && ms <= MAX_DELAY_MS))
      refuse(name, `a number from 0 to ${MAX_DELAY_MS}`, ms);
  }
  if (typeof offline !== 'boolean') refuse('offline', 'true or false', offline);
  if (!Number.isSafeInteger(seed)) refuse('seed', 'a whole number', seed);
}
