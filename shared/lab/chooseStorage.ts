import { describe } from '../model/text.ts';
import type { ChatStorage } from '../service/ChatStorage.ts';
import { openDatabase } from '../service/database.ts';
import { createIndexedDbStorage } from '../service/indexedDbStorage.ts';
import { createMemoryStorage } from '../service/memoryStorage.ts';
import { connectTabs, type OtherTabs } from '../service/otherTabs.ts';
import { demoChats } from './demoChats.ts';
import { generateChats } from './generateChats.ts';

// An open that waits behind another tab's blocked request gets no event of its own, so only time can tell.
const PATIENCE_MS = 3000;

/** The storage that the page's query asks for. Where that cannot be had: memory, and a notice saying why. */
export async function chooseStorage(
  query: URLSearchParams,
  notify: (notice: string) => void,
): Promise<{ storage: ChatStorage; tabs?: OtherTabs }> {
  try {
    if (query.has('chats') || query.has('messages')) {
      const dataset = generateChats(count(query, 'chats', 200), count(query, 'messages', 10_000));
      return { storage: createMemoryStorage(dataset) };
    }
    const store = query.get('store');
    if (store === null) return { storage: await openStored(notify), tabs: connectTabs() };
    if (store !== 'memory') throw new Error(`?store must be "memory", not "${store}".`);
  } catch (error) {
    notify(`${describe(error)} The demo chats are running from memory, so nothing here is saved.`);
  }
  return { storage: createMemoryStorage(demoChats()) };
}

function count(query: URLSearchParams, name: string, usual: number): number {
  const value = query.get(name) ?? String(usual);
  if (!/^\d+$/.test(value)) throw new Error(`?${name} must be a whole number, not "${value}".`);
  return Number(value);
}

function openStored(notify: (notice: string) => void): Promise<ChatStorage> {
  return new Promise((resolve, reject) => {
    const held = new Error('Another tab is holding your saved chats. Close it, then reload.');
    const timer = setTimeout(() => reject(held), PATIENCE_MS);
    const onClosed = (): void =>
      notify('Your saved chats were upgraded or removed outside this tab. Reload to go on.');
    openDatabase(demoChats, onClosed)
      .then(
        (database) => resolve(createIndexedDbStorage(database)),
        (error: unknown) => reject(explain(error)),
      )
      .finally(() => clearTimeout(timer));
  });
}

function explain(error: unknown): Error {
  if (error instanceof DOMException && error.name === 'VersionError') {
    return new Error('Your chats were saved by a newer version of Triptych, and are untouched.');
  }
  return new Error(`IndexedDB is not available${error instanceof DOMException ? ` (${error.name})` : ''}.`);
}
