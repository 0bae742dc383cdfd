// A route for each of the endpoints: the guard, the size of the body, its schema, and then the work.

import type { HttpBindings } from '@hono/node-server';
import { Hono, type Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { fieldProblem, refuse } from '../shared/model/limits.ts';
import { YOU } from '../shared/model/message.ts';
import { endpoints, type Input, type Name, type Output } from '../shared/service/remote/endpoints.ts';
import type { EventLog } from './EventLog.ts';
import { fill } from './fill.ts';
import type { Guard } from './Guard.ts';
import { checkOrigin } from './origin.ts';
import { linkFor, newInvite, readPeople, remove } from './owner.ts';
import { join, ownerName } from './people.ts';
import { readBody } from './readBody.ts';
import { readActivity, readPage, readSnapshot } from './reads.ts';
import { answerTo, byRule, refusal } from './refusal.ts';
import { endSessions, notJoined, type Session } from './sessions.ts';
import type { Sockets } from './Sockets.ts';
import { addMessage, createChat, mark, send } from './writes.ts';

type Env = { Bindings: HttpBindings };
type Handlers = {
  [N in Name]: (input: Input<N>, session: Session, context: Context<Env>) => Promise<Output<N>>;
};

/** The longest that browsers keep a cookie. */
const SESSION_SECONDS = 400 * 86_400;
/** Not every route, or a late answer to an old tab could put its cookie back over that of whoever joined since. */
const RENEWS_COOKIE: readonly Name[] = ['snapshot', 'session', 'send', 'people'];
/** Stands in where a route is open to anyone. */
const NOBODY: Session = { hash: '', person: '', isOwner: false };

export function createRoutes(events: EventLog, guard: Guard, sockets: Sockets): Hono<Env> {
  function keepCookie(
    context: Context<Env>,
    secret = getCookie(context, guard.cookie),
    maxAge = SESSION_SECONDS,
  ): void {
    const secure = context.req.header('origin')?.startsWith('https:');
    setCookie(context, guard.cookie, secret ?? '', { httpOnly: true, sameSite: 'Strict', maxAge, secure });
  }

  const handlers: Handlers = {
    async join(input, _nobody, context) {
      const former = await guard.findSession(context.env.incoming.headers);
      const { name, started } = await events.write((db, log) => join(db, log, input, former));
      if (started) sockets.endSessions(started.ended);
      keepCookie(context, started?.secret);
      return { name };
    },
    async signOut(_input, session, context) {
      sockets.endSessions(await events.write((db) => endSessions(db, 'hash', session.hash)));
      keepCookie(context, '', 0);
      return { name: session.person };
    },
    session: async (_input, { person }) => ({ name: person }),
    snapshot: (_input, session) => events.read((db) => readSnapshot(db, session)),
    messages: (input) => events.read((db) => readPage(db, input)),
    activity: (input) => events.read((db) => readActivity(db, input)),
    send: (input, { person }) => events.write((db, log) => send(db, log, person, input)),
    createChat: (input, { person }) => events.write((db, log) => createChat(db, log, person, input)),
    // Each message is read by many people, and nobody waits to hear that.
    mark: (input, { person }) =>
      events[input.favourite === undefined ? 'writeSoon' : 'write']((db, log) =>
        mark(db, log, person, input),
      ),
    receive: (input) =>
      events.write(async (db, log) => {
        byRule(() => refuse(fieldProblem(input.sender)));
        const sender = input.sender === YOU ? await ownerName(db) : input.sender;
        return addMessage(db, log, { ...input, sender });
      }),
    load: (input) => events.write(async (db, log) => fill(db, log, await ownerName(db), input)),
    people: () => events.read(readPeople),
    async remove({ name }) {
      sockets.endSessions(await events.write((db) => remove(db, name)));
      return { name };
    },
    linkFor: ({ name }) => events.write((db) => linkFor(db, name)),
    newInvite: () => events.write(newInvite),
  };

  async function answer<N extends Name>(name: N, context: Context<Env>): Promise<Response> {
    const { access } = endpoints[name];
    const session = access === 'anyone' ? NOBODY : await guard.admit(context.env.incoming.headers, access);
    const input = await readBody(name, context.env.incoming);
    // The sender decides how long a body takes, and may have been removed meanwhile.
    if (sockets.hasEnded(session)) throw notJoined();
    const output = await handlers[name](input, session, context);
    if (RENEWS_COOKIE.includes(name) && !sockets.hasEnded(session)) keepCookie(context);
    return context.json(output);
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
