// What the server tells a page: one snapshot, and from then on every change, numbered, over a socket.
// Everyone is told the same. Each page works out for itself who `You` is, and what is unread.

import type { Summary } from '../../model/chat.ts';
import type { Message } from '../../model/message.ts';

/** A page names its own messages, from here up. The ids below are those of datasets and of the lab. */
export const FIRST_CLIENT_ID = 2 ** 32;
export const HEARTBEAT_MS = 3000;
/** The close code of a socket whose page must start again from a snapshot. */
export const START_AGAIN = 4000;

/** A chat as it is for everyone. `arrivals` counts its messages since the data was loaded. */
export type CommonChat = Summary & { readonly arrivals: number };

/** What one person has of a chat. Of its arrivals they wrote `own`, and have read `seen` of the others. */
export interface Mark {
  readonly chatId: string;
  readonly own: number;
  readonly seen: number;
  readonly favourite: boolean;
}

export function blankMark(chatId: string): Mark {
  return { chatId, own: 0, seen: 0, favourite: false };
}

/** An event's number, and a random stamp, which tells it from that number in another database or a backup. */
export interface Cursor {
  readonly seq: number;
  readonly stamp: string;
}

/** One person on one database. The same name on another database is someone else. */
export interface Identity {
  readonly serverId: string;
  readonly name: string;
}

/** All tabs share one cookie, and it can come to be someone else's. So a page says in this header whose it is. */
export const IDENTITY_HEADER = 'triptych-identity';

export function spellIdentity({ serverId, name }: Identity): string {
  return `${serverId}/${encodeURIComponent(name)}`;
}

export interface Snapshot extends Identity {
  readonly cursor: Cursor;
  readonly isOwner: boolean;
  /** They joined while the database was of version 1, when a browser kept their drafts under their name alone. */
  readonly isFromVersion1: boolean;
  readonly chats: readonly CommonChat[];
  readonly marks: readonly Mark[];
}

export type Change =
  | { readonly type: 'chat'; readonly chat: CommonChat }
  | { readonly type: 'message'; readonly message: Message; readonly tick: number }
  /** Only its own person hears of a mark. */
  | { readonly type: 'mark'; readonly mark: Mark };

/** A frame without a change is a heartbeat. The socket sends lists of frames. */
export type Frame = Cursor & { readonly change?: Change };
