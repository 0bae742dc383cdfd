// What the owner's page can do: see who has joined, remove someone, let someone back in, and replace the invite.

import { sql } from 'kysely';
import { excerpt } from '../shared/model/text.ts';
import type { Output, Person } from '../shared/service/remote/endpoints.ts';
import type { Database } from './database/tables.ts';
import { refusal } from './refusal.ts';
import { hashOf, newSecret } from './secrets.ts';
import { endSessions } from './sessions.ts';

/** In the order in which they joined. */
export async function readPeople(db: Database): Promise<Output<'people'>> {
  const { owner, inviteLink } = await db.selectFrom('server').selectAll().executeTakeFirstOrThrow();
  const people = await db
    .selectFrom('people')
    .selectAll()
    .orderBy(sql`rowid`)
    .execute();
  const sessions = await db.selectFrom('sessions').select(['person', 'isOwner']).distinct().execute();
  const signedIn = new Set(sessions.map(({ person }) => person));
  const owners = new Set([owner, ...sessions.filter(({ isOwner }) => isOwner).map(({ person }) => person)]);

  function standingOf(name: string, isRemoved: number): Person['standing'] {
    if (isRemoved) return 'removed';
    if (owners.has(name)) return 'owner';
    return signedIn.has(name) ? 'joined' : 'signedOut';
  }
  return {
    invite: inviteLink,
    people: people.map(({ name, isRemoved }) => ({ name, standing: standingOf(name, isRemoved) })),
  };
}

/** Gives the hashes of the sessions that ended. The person's messages stay. */
export async function remove(db: Database, name: string): Promise<string[]> {
  if ((await findPerson(db, name)).standing === 'owner')
    throw refusal(409, `${name} is an owner, whose link would let them straight back in.`);
  await db.updateTable('people').set({ isRemoved: 1, linkHash: null }).where('name', '=', name).execute();
  return endSessions(db, 'person', name);
}

/** It works once, for that name alone, and never makes an owner. It replaces any earlier link of theirs. */
export async function linkFor(db: Database, name: string): Promise<Output<'linkFor'>> {
  await findPerson(db, name);
  const secret = newSecret();
  await db
    .updateTable('people')
    .set({ linkHash: hashOf(secret) })
    .where('name', '=', name)
    .execute();
  return { secret };
}

export async function newInvite(db: Database): Promise<Output<'newInvite'>> {
  const secret = newSecret();
  await db.updateTable('server').set({ inviteLink: secret }).execute();
  return { secret };
}

async function findPerson(db: Database, name: string): Promise<Person> {
  const person = (await readPeople(db)).people.find((one) => one.name === name);
  if (!person) throw refusal(404, `Nobody has joined as "${excerpt(name, 50)}".`);
  return person;
}
