import type { Input, Name, Output } from './endpoints.ts';

type Reply = Pick<Response, 'ok' | 'statusText' | 'json'> & { readonly status?: number };

/** How to reach a server. A page has the browser's own means, and a test or a benchmark brings others. */
export interface Wire {
  /** The site's address, with its closing slash. */
  readonly site: string;
  fetch(url: URL, request: RequestInit): Promise<Reply>;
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

/** How a proxy says that the server behind it is away. */
const GATEWAY_FAILURES = new Set<Reply['status']>([502, 503, 504]);
/** How a proxy says no: to someone who has not logged in to it, or to a request that is too large or too soon. */
const PROXY_REFUSALS = new Set<Reply['status']>([400, 401, 403, 407, 413, 414, 429, 431]);

export async function call<N extends Name>(
  wire: Wire,
  name: N,
  input: Input<N>,
  signal: AbortSignal = AbortSignal.timeout(PATIENCE_MS),
): Promise<Output<N>> {
  let response, body;
  try {
    response = await wire.fetch(new URL(`api/${name}`, wire.site), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(input),
      keepalive: name === 'mark', // The last mark is sent as the page closes.
      signal,
    });
    body = await response.json().catch((error: Error) => {
      if (error.name !== 'SyntaxError') throw error;
    });
  } catch (cause) {
    if (signal.reason?.name === 'AbortError') throw signal.reason;
    throw new Error(AWAY, { cause });
  }
  if (response.ok && body !== undefined) return body;
  if (GATEWAY_FAILURES.has(response.status)) throw new Error(AWAY);
  throw typeof body?.error === 'string' ? new Refusal(body.error) : answeredByProxy(response);
}

/** The server always answers in JSON, and gives a reason when it says no. */
function answeredByProxy({ status, statusText }: Reply): Error {
  const answer = [status, statusText].join(' ').trim();
  return PROXY_REFUSALS.has(status)
    ? new Refusal(`A proxy in front of the server refused the request: ${answer}.`)
    : new Error(`A proxy answered in place of the server: ${answer}.`);
}

/** A name for a message or a chat, chosen before it is sent, so that the server can tell a repeat. */
export function randomId(): number {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  return (2 ** 20 + (high % 2 ** 20)) * 2 ** 32 + low;
}
