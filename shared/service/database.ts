// The IndexedDB schema. To change it, raise VERSION and add a step to `upgrade`; never delete what users stored.

import { openDB, unwrap, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { Chat } from '../model/chat.ts';
import type { Dataset } from '../model/dataset.ts';
import type { DeliveryStatus, Message } from '../model/message.ts';
import type { Settings } from '../model/settings.ts';

const NAME = 'triptych';
const VERSION = 1;
export const STORES = ['chats', 'messages', 'drafts', 'settings'] as const;

interface Schema extends DBSchema {
  chats: { key: string; value: Chat };
  messages: {
    key: number;
    value: Message;
    indexes: { position: [chatId: string, sentAt: number, id: number]; status: DeliveryStatus };
  };
  drafts: { key: string; value: string };
  settings: { key: 'settings'; value: Settings };
}

export type Database = IDBPDatabase<Schema>;
export type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<
  Schema,
  ArrayLike<(typeof STORES)[number]>,
  Mode
>;

/** Opens the database. Creating and filling it is one transaction, so two first visits fill it once. */
export async function openDatabase(
  firstData: () => Dataset,
  onClosed: () => void,
  name = NAME,
): Promise<Database> {
  const database = await openDB<Schema>(name, VERSION, {
    upgrade(created, _from, _to, transaction) {
      transaction.done.catch(() => {}); // A failed upgrade also rejects `openDB`, which reports it.
      created.createObjectStore('chats', { keyPath: 'id' });
      created.createObjectStore('drafts');
      created.createObjectStore('settings');
      const messages = created.createObjectStore('messages', { keyPath: 'id' });
      messages.createIndex('position', ['chatId', 'sentAt', 'id']);
      messages.createIndex('status', 'status');
      fill(transaction, firstData());
    },
    blocking() {
      database.close();
      onClosed();
    },
    terminated: onClosed,
  });
  return database;
}

/** Unwrapped, because a promise for each of a million rows is slow, and only the transaction's fate matters. */
export function fill(
  transaction: Transaction<'readwrite'> | Transaction<'versionchange'>,
  dataset: Dataset,
): void {
  // The cast picks one of `unwrap`'s overloads; the mode makes no difference to it.
  const raw = unwrap(transaction as Transaction<'readwrite'>);
  for (const store of STORES) raw.objectStore(store).clear();
  for (const chat of dataset.chats) raw.objectStore('chats').put(chat);
  for (const message of dataset.messages) raw.objectStore('messages').put(message);
}
