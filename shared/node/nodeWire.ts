import { WebSocket } from 'ws';
import { call, type Wire } from '../service/remote/client.ts';

export interface NodeWire extends Wire {
  cookie: string;
}

/** What a browser brings, in Node: a cookie jar and a WebSocket. */
export function nodeWire(site: string): NodeWire {
  const wire: NodeWire = {
    site,
    cookie: '',
    async fetch(url, request) {
      const headers = new Headers(request.headers);
      headers.set('cookie', wire.cookie);
      const response = await fetch(url, { ...request, headers });
      wire.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? wire.cookie;
      return response;
    },
    // The events of ws are the platform's in all that a page reads of them, but their types are its own.
    openSocket: (url) =>
      new WebSocket(url, { headers: { cookie: wire.cookie } }) as unknown as globalThis.WebSocket,
  };
  return wire;
}

export async function joinBy(link: string, name: string): Promise<NodeWire> {
  const wire = nodeWire(new URL('..', link).href);
  await call(wire, 'join', { secret: new URL(link).hash.slice(1), name });
  return wire;
}
