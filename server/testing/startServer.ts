import { DIST } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';
import { IN_MEMORY } from '../database/open.ts';
import { openApi } from '../openApi.ts';

/** The real server, in this process, on 127.0.0.1. */
export async function startServer(file = IN_MEMORY, port = 0) {
  const api = await openApi(file);
  const site = await serve(DIST, port, '127.0.0.1', api);
  let closed;
  return {
    url: site.url,
    port: Number(new URL(site.url).port),
    ownerLink: site.url + api.links.owner,
    inviteLink: site.url + api.links.invite,
    events: api.events,
    close() {
      site.close();
      return (closed ??= api.close());
    },
  };
}
