import type { Input, Name, Output } from './endpoints.ts';

/** How to reach a server. A page has the browser's own means, and a test or a benchmark brings others. */
export interface Wire {
  /** The site's address, with its closing slash. */
  readonly site: string;
  fetch(url: URL, request: RequestInit): Promise<Pick<Response, 'ok' | 'statusText' | 'json'>>;
  openSocket(url: URL): Pick<WebSocket, 'addEventListener' | 'close'>;
}

export function browserWire(site: string): Wire {
  return {
    site,
    fetch: (url, request) => fetch(url, request),
    openSocket: (url) => new WebSocket(url),
  };
}

/** The server said no, and why. Any other failure leaves it unknown whether a write took effect. */
export class Refusal extends Error {}

export const AWAY = 'The server cannot be reached.';
export const PATIENCE_MS = 10_000;

export async function call<N extends Name>(
  wire: Wire,
  name: N,
  input: Input<N>,
  signal: AbortSignal = AbortSignal.timeout(PATIENCE_MS),
): Promise<Output<N>> {
  try {
    const response = await wire.fetch(new URL(`api/${name}`, wire.site), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(input),
      keepalive: name === 'mark', // The last mark is sent as the page closes.
      signal,
    });
    const body = await response.json();
    if (response.ok) return body;
    throw typeof body.error === 'string' ? new Refusal(body.error) : new Error(response.statusText);
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    if (signal.reason?.name === 'AbortError') throw signal.reason;
    throw new Error(AWAY, { cause });
  }
}

/** A name for a message or a chat, chosen before it is sent, so that the server can tell a repeat. */
export function randomId(): number {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  return (2 ** 20 + (high % 2 ** 20)) * 2 ** 32 + low;
}
