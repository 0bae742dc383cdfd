// The schema, as numbered steps. To change it, add a step; never edit one that has been released.

import { sql, type Kysely, type Migration } from 'kysely';

const STEPS: readonly (readonly string[])[] = [
  [
    `create table server (
      id text not null, ownerLink text not null, inviteLink text not null, owner text,
      chats integer not null, messages integer not null)`,
    'create table people (name text primary key)',
    `create table sessions (
      number integer primary key, hash text not null unique, person text not null, isOwner integer not null)`,
    'create table chats (id text primary key, requestKey integer unique, chat text not null)',
    `create table messages (
      id integer primary key, chatId text not null, sentAt integer not null, datedAt integer,
      message text not null)`,
    'create index position on messages (chatId, sentAt, id, datedAt)',
    `create table marks (
      person text, chatId text, own integer not null, seen integer not null, favourite integer not null,
      primary key (person, chatId)) without rowid`,
    'create table events (seq integer primary key autoincrement, stamp text not null, person text, change text)',
  ],
  [
    'alter table people add column isRemoved integer not null default 0',
    'alter table people add column linkHash text',
    'alter table people add column isFromVersion1 integer not null default 0',
    'update people set isFromVersion1 = 1',
    'alter table sessions add column attemptHash text',
  ],
];

export const VERSION = STEPS.length;

export const migrations: Record<string, Migration> = Object.fromEntries(
  STEPS.map((statements, index) => [
    String(index + 1).padStart(3, '0'),
    {
      async up(db: Kysely<unknown>): Promise<void> {
        for (const statement of [...statements, `pragma user_version = ${index + 1}`])
          await sql.raw(statement).execute(db);
      },
    },
  ]),
);
