// A route for each of the endpoints: the guard, the size of the body, its schema, and then the work.

import type { HttpBindings } from '@hono/node-server';
import { Hono, type Context } from 'hono';
import { setCookie } from 'hono/cookie';
import { YOU } from '../shared/model/message.ts';
import { endpoints, type Input, type Name, type Output } from '../shared/service/remote/endpoints.ts';
import type { EventLog } from './EventLog.ts';
import { fill } from './fill.ts';
import type { Guard } from './Guard.ts';
import { checkOrigin } from './origin.ts';
import { join, ownerName } from './people.ts';
import { readBody } from './readBody.ts';
import { readActivity, readPage, readSnapshot } from './reads.ts';
import { answerTo, refusal } from './refusal.ts';
import type { Sockets } from './Sockets.ts';
import { addMessage, createChat, mark, send } from './writes.ts';

type Env = { Bindings: HttpBindings };
type Handlers = {
  [N in Name]: (input: Input<N>, person: string, context: Context<Env>) => Promise<Output<N>>;
};

/** The longest that browsers keep a cookie. */
const SESSION_SECONDS = 400 * 86_400;

export function createRoutes(events: EventLog, guard: Guard, sockets: Sockets): Hono<Env> {
  const handlers: Handlers = {
    async join(input, _nobody, context) {
      const { headers } = context.env.incoming;
      const former = await guard.findSession(headers);
      const { name, secret } = await events.write((db, log) => join(db, log, input));
      if (former) sockets.dropSession(former);
      const secure = headers.origin?.startsWith('https:');
      setCookie(context, guard.cookie, secret, {
        httpOnly: true,
        sameSite: 'Strict',
        maxAge: SESSION_SECONDS,
        secure,
      });
      return { name };
    },
    session: async (_input, name) => ({ name }),
    snapshot: (_input, person) => events.read((db) => readSnapshot(db, person)),
    messages: (input) => events.read((db) => readPage(db, input)),
    activity: (input) => events.read((db) => readActivity(db, input)),
    send: (input, person) => events.write((db, log) => send(db, log, person, input)),
    createChat: (input, person) => events.write((db, log) => createChat(db, log, person, input)),
    // Each message is read by many people, and nobody waits to hear that.
    mark: (input, person) =>
      events[input.favourite === undefined ? 'writeSoon' : 'write']((db, log) =>
        mark(db, log, person, input),
      ),
    receive: (input) =>
      events.write(async (db, log) =>
        addMessage(db, log, { ...input, sender: input.sender === YOU ? await ownerName(db) : input.sender }),
      ),
    load: (input) => events.write(async (db, log) => fill(db, log, await ownerName(db), input)),
  };

  async function answer<N extends Name>(name: N, context: Context<Env>): Promise<Response> {
    const { access } = endpoints[name];
    const session = access === 'anyone' ? undefined : await guard.admit(context.env.incoming.headers, access);
    const input = await readBody(name, context.env.incoming);
    return context.json(await handlers[name](input, session?.person ?? '', context));
  }

  return new Hono<Env>()
    .all('*', async (context) => {
      const { method, headers } = context.env.incoming;
      const name = context.req.path.replace('/api/', '');
      context.header('Cache-Control', 'no-store');
      checkOrigin(headers);
      if (method === 'POST' && isName(name)) return answer(name, context);
      await guard.admit(headers, 'joined');
      if (name === 'events') throw refusal(426, 'This route is a WebSocket.');
      throw isName(name)
        ? refusal(405, 'This route takes only POST.')
        : refusal(404, 'The API has no such route.');
    })
    .onError((thrown, context) => {
      const { status, error } = answerTo(thrown);
      if (status >= 500) console.error(`triptych: ${error}`);
      return context.json({ error }, status);
    });
}

function isName(name: string): name is Name {
  return Object.hasOwn(endpoints, name);
}
