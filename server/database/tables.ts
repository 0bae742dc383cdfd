// libsql cuts text at a NUL and replaces half a character. So whatever a user wrote is stored as JSON,
// which spells both out, and comes back exactly.

import type { Generated, Kysely } from 'kysely';
import type { Message } from '../../shared/model/message.ts';
import type { Change, CommonChat } from '../../shared/service/remote/protocol.ts';

export type Json<Value> = string & { readonly of?: Value };

export const toJson = <Value>(value: Value): Json<Value> => JSON.stringify(value);
export const fromJson = <Value>(json: Json<Value>): Value => JSON.parse(json);

export interface Tables {
  /** One row. `owner` is the name of whoever first joined by the owner's link. */
  server: {
    id: string;
    ownerLink: string;
    inviteLink: string;
    owner: string | null;
    chats: number;
    messages: number;
  };
  people: {
    name: string;
    /** The row stays, so that nobody else can take the name, and with it the person's messages. */
    isRemoved: Generated<number>;
    /** Of the link that lets this person back in, until it is used. */
    linkHash: string | null;
    isFromVersion1: Generated<number>;
  };
  sessions: {
    number: Generated<number>;
    hash: string;
    person: string;
    isOwner: number;
    /** Of the `attempt` that joining was given, by which a repeat is known. */
    attemptHash: string | null;
  };
  chats: { id: Json<string>; requestKey: number | null; chat: Json<CommonChat> };
  messages: {
    id: number;
    chatId: Json<string>;
    sentAt: number;
    datedAt: number | null;
    message: Json<Message>;
  };
  marks: { person: string; chatId: Json<string>; own: number; seen: number; favourite: number };
  /** An event with a `person` is for them alone. One without a change marks where the data was replaced. */
  events: { seq: Generated<number>; stamp: string; person: string | null; change: Json<Change> | null };
}

export type Database = Kysely<Tables>;
