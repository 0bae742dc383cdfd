import type { BrowserContext } from '@playwright/test';
import { startServer } from '../../server/testing/startServer.ts';
import { generateChats } from '../../shared/lab/generateChats.ts';
import { joinBy } from '../../shared/node/nodeWire.ts';
import { call } from '../../shared/service/remote/client.ts';

/** A new server, which this browser has joined as its owner. */
export async function serverFor(context: BrowserContext) {
  const server = await startServer();
  const wire = await joinBy(server.ownerLink, 'Olive');
  const [name, value] = wire.cookie.split('=');
  await context.addCookies([{ name, value, url: server.url, httpOnly: true, sameSite: 'Strict' }]);
  return {
    ...server,
    /** Puts on the server the data that `query` would have made in the page, and gives the query that shows it. */
    async prepare(query: string) {
      const [chats, messages] = ['chats', 'messages'].map((key) => new URLSearchParams(query).get(key));
      if (chats)
        await call(wire, 'load', generateChats(Number(chats), Number(messages)), AbortSignal.timeout(25_000));
      return '?store=server';
    },
  };
}
