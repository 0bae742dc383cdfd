// The server: one database, its routes and its sockets. It listens to nothing by itself, and is
// handed what comes to `/api/` by whatever serves the site.

import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { WebSocketServer } from 'ws';
import type { Api } from '../shared/node/serve.ts';
import { openDatabase } from './database/open.ts';
import { EventLog, eventsSince, newestCursor } from './EventLog.ts';
import { Guard } from './Guard.ts';
import { checkOrigin } from './origin.ts';
import { setUp } from './people.ts';
import { answerTo, refusal } from './refusal.ts';
import { createRoutes } from './routes.ts';
import { Sockets } from './Sockets.ts';

export interface OpenApi extends Api {
  /** From the site's root. The secret is in the fragment, which a browser sends to nobody. */
  readonly links: { readonly owner: string; readonly invite: string };
  readonly events: EventLog;
  close(): Promise<void>;
}

export async function openApi(file: string): Promise<OpenApi> {
  const database = await openDatabase(file);
  const sockets = new Sockets();
  const events = new EventLog(database, sockets.announce);
  const { id, ownerLink, inviteLink } = await events.write(setUp);
  const guard = new Guard(events, id);
  const upgrader = new WebSocketServer({ noServer: true, maxPayload: 1024 });

  async function upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    checkOrigin(request.headers);
    const session = await guard.admit(request.headers, 'joined');
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    if (pathname !== '/api/events') throw refusal(404, 'The API has no such socket.');
    const cursor = { seq: Number(searchParams.get('seq') ?? NaN), stamp: searchParams.get('stamp') ?? '' };
    if (!Number.isSafeInteger(cursor.seq))
      throw refusal(400, 'seq must be the number of the last event heard.');
    await events.read(async (db) => {
      const [missed, newest] = [await eventsSince(db, cursor, session.person), await newestCursor(db)];
      // This calls back at once, so it is still within the turn.
      upgrader.handleUpgrade(request, stream, head, (socket) => {
        socket.on('error', () => socket.terminate());
        sockets.add(socket, session, missed, newest);
      });
    });
  }

  return {
    links: { owner: `server/#${ownerLink}`, invite: `server/#${inviteLink}` },
    events,
    request: getRequestListener(createRoutes(events, guard, sockets).fetch, { overrideGlobalObjects: false }),
    upgrade: (request, stream, head) =>
      void upgrade(request, stream, head).catch((error: unknown) => turnAway(stream, error)),
    async close() {
      sockets.close();
      for (const socket of upgrader.clients) socket.terminate();
      await events.close();
    },
  };
}

function turnAway(stream: Duplex, thrown: unknown): void {
  const { status, error } = answerTo(thrown);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json',
    'Connection: close',
  ];
  stream.end(`${head.join('\r\n')}\r\n\r\n${JSON.stringify({ error })}`, () => stream.destroy());
}
