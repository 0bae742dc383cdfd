import { WebSocket } from 'ws';
import { call } from '../../shared/service/remote/client.ts';

/** What a browser brings, in Node: a cookie jar and a WebSocket. */
export function nodeWire(site) {
  const wire = {
    site,
    cookie: '',
    async fetch(url, request) {
      const response = await fetch(url, { ...request, headers: { ...request.headers, cookie: wire.cookie } });
      wire.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? wire.cookie;
      return response;
    },
    openSocket: (url) => new WebSocket(url, { headers: { cookie: wire.cookie } }),
  };
  return wire;
}

export async function joinBy(link, name) {
  const wire = nodeWire(new URL('..', link).href);
  await call(wire, 'join', { secret: new URL(link).hash.slice(1), name });
  return wire;
}
