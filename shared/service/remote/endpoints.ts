// The server's API, defined once. The server's routes and the page's typed client both derive from this.
// Each endpoint is `POST /api/NAME`, with JSON in and JSON out.

import * as v from 'valibot';
import type { Message } from '../../model/message.ts';
import type { Page } from '../../model/timeline.ts';
import { FIRST_CLIENT_ID, type Snapshot } from './protocol.ts';

export interface Endpoint {
  readonly access: 'anyone' | 'joined' | 'owner';
  readonly input: v.GenericSchema;
}

const text = v.string();
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
// The years 0 to 9999, with room for any time zone.
const time = v.pipe(v.number(), v.integer(), v.minValue(-63e12), v.maxValue(254e12));
const name = v.pipe(
  text,
  v.nonEmpty('cannot be blank'),
  v.check((value) => value.isWellFormed(), 'has half a character in it'),
);
const message = v.object({ chatId: name, sender: name, content: text, sentAt: time });
const chat = v.object({
  id: name,
  title: text,
  kind: v.picklist(['direct', 'group']),
  unread: v.optional(count, 0),
  favourite: v.optional(v.boolean(), false),
});

export const endpoints = {
  join: {
    access: 'anyone',
    // `attempt` is a secret that the client makes up, so that it can ask again if the reply is lost.
    input: v.object({ secret: text, name: text, attempt: v.optional(v.pipe(text, v.minLength(22))) }),
  },
  signOut: { access: 'joined', input: v.object({}) },
  session: { access: 'joined', input: v.object({}) },
  snapshot: { access: 'joined', input: v.object({}) },
  messages: {
    access: 'joined',
    input: v.object({ chatId: text, before: v.optional(v.object({ id: count, sentAt: time })) }),
  },
  activity: {
    access: 'joined',
    input: v.object({ chatId: text, midnights: v.pipe(v.array(time), v.maxLength(32)) }),
  },
  send: {
    access: 'joined',
    input: v.object({ id: v.pipe(count, v.minValue(FIRST_CLIENT_ID)), chatId: text, content: text }),
  },
  createChat: { access: 'joined', input: v.object({ key: count, title: text }) },
  mark: {
    access: 'joined',
    input: v.object({ chatId: text, seen: v.optional(count), favourite: v.optional(v.boolean()) }),
  },
  receive: { access: 'owner', input: v.object({ ...message.entries, sentAt: v.optional(time) }) },
  load: { access: 'owner', input: v.object({ chats: v.array(chat), messages: v.array(message) }) },
  people: { access: 'owner', input: v.object({}) },
  remove: { access: 'owner', input: v.object({ name }) },
  linkFor: { access: 'owner', input: v.object({ name }) },
  newInvite: { access: 'owner', input: v.object({}) },
} as const satisfies Record<string, Endpoint>;

export type Name = keyof typeof endpoints;
export type Input<N extends Name> = v.InferOutput<(typeof endpoints)[N]['input']>;
export type Output<N extends Name> = Outputs[N];

/** The number of the event that a write made, or 0 if it changed nothing. */
export interface Written {
  readonly seq: number;
}

export interface Person {
  readonly name: string;
  readonly standing: 'owner' | 'joined' | 'signedOut' | 'removed';
}

/** The part of a link that follows `server/#`. */
interface Secret {
  readonly secret: string;
}

interface Outputs {
  join: { readonly name: string };
  signOut: { readonly name: string };
  session: { readonly name: string };
  snapshot: Snapshot;
  messages: Page;
  /** How many messages lie between each midnight and the next. */
  activity: readonly number[];
  send: Written & { readonly message: Message };
  createChat: Written & { readonly chatId: string };
  mark: Written;
  receive: Written;
  load: Written;
  people: { readonly invite: string; readonly people: readonly Person[] };
  remove: { readonly name: string };
  linkFor: Secret;
  newInvite: Secret;
}
