import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { NodeWire } from '../../shared/node/nodeWire.ts';
import type { Wire } from '../../shared/service/remote/client.ts';

/** Node's `fetch` costs more than the server's answer to it, so a crowd that used it would be the first to tire. */
export function leanWire(joined: NodeWire): Wire {
  const options = { method: 'POST', agent: new Agent({ keepAlive: true }) };
  const headers = { cookie: joined.cookie, 'content-type': 'application/json' };
  return {
    ...joined,
    fetch: (url, { body }) =>
      new Promise((resolve, reject) => {
        request(url, { ...options, headers }, (response) =>
          resolve({
            ok: response.statusCode === 200,
            statusText: response.statusMessage ?? '',
            json: async () => JSON.parse(await text(response)),
          }),
        )
          .on('error', reject)
          .end(body);
      }),
  };
}
