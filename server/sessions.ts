// A session says who a browser is. The browser keeps its secret in a cookie, and only the hash is stored here.

import type { HTTPException } from 'hono/http-exception';
import type { Database } from './database/tables.ts';
import { SERVER_LIMITS } from './limits.ts';
import { refusal } from './refusal.ts';
import { hashOf, newSecret } from './secrets.ts';

export interface Session {
  readonly hash: string;
  readonly person: string;
  readonly isOwner: boolean;
}

export interface Started {
  readonly secret: string;
  /** The hashes of the sessions that made way for this one. */
  readonly ended: readonly string[];
}

export function notJoined(): HTTPException {
  return refusal(
    401,
    'You have not joined this server. Open the link that it printed, or ask its owner for one.',
  );
}

export function findSession(db: Database, secret: string | undefined): Promise<Session | undefined> {
  return findBy(db, 'hash', secret);
}

/** The session that this attempt to join has made already, though its cookie may never have arrived. */
export function findAttempt(db: Database, attempt: string | undefined): Promise<Session | undefined> {
  return findBy(db, 'attemptHash', attempt);
}

async function findBy(
  db: Database,
  column: 'hash' | 'attemptHash',
  secret: string | undefined,
): Promise<Session | undefined> {
  if (!secret) return undefined;
  const row = await db
    .selectFrom('sessions')
    .selectAll()
    .where(column, '=', hashOf(secret))
    .executeTakeFirst();
  return row && { hash: row.hash, person: row.person, isOwner: row.isOwner === 1 };
}

export async function startSession(
  db: Database,
  { person, isOwner }: Omit<Session, 'hash'>,
  attempt: string | undefined,
  replaced: readonly Session[],
): Promise<Started> {
  const ended: string[] = [];
  for (const { hash } of replaced) ended.push(...(await endSessions(db, 'hash', hash)));

  const secret = newSecret();
  const attemptHash = attempt ? hashOf(attempt) : null;
  await db
    .insertInto('sessions')
    .values({ hash: hashOf(secret), person, isOwner: Number(isOwner), attemptHash })
    .execute();

  const own = await db
    .selectFrom('sessions')
    .select('hash')
    .where('person', '=', person)
    .orderBy('number', 'desc')
    .execute();
  for (const { hash } of own.slice(SERVER_LIMITS.sessions))
    ended.push(...(await endSessions(db, 'hash', hash)));
  return { secret, ended };
}

/** Gives the hashes of those that ended, whose sockets are still to be closed. */
export async function endSessions(db: Database, column: 'hash' | 'person', value: string): Promise<string[]> {
  const rows = await db.selectFrom('sessions').select('hash').where(column, '=', value).execute();
  await db.deleteFrom('sessions').where(column, '=', value).execute();
  return rows.map(({ hash }) => hash);
}
