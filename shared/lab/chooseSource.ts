import type { Dataset } from '../model/dataset.ts';
import { describe } from '../model/text.ts';
import type { Database } from '../service/database.ts';
import { createIndexedDbStorage } from '../service/indexedDbStorage.ts';
import { LocalChatService } from '../service/LocalChatService.ts';
import { createMemoryStorage } from '../service/memoryStorage.ts';
import { connectTabs } from '../service/otherTabs.ts';
import type { Options, PageService } from '../service/PageService.ts';
import { demoChats } from './demoChats.ts';
import { generateChats } from './generateChats.ts';
import { openSaved } from './openSaved.ts';

/** Where the data lives. */
export interface Source {
  /** In the top bar's words. */
  readonly where: string;
  /** On a server: the owner's page, for an owner, and the way out. */
  readonly server?: { readonly peoplePage: string | undefined; signOut(): Promise<void> };
  start(options: Options): PageService;
}

interface StartUp {
  readonly notify: (notice: string) => void;
  /** Takes this notice away, if it is still the one shown. */
  readonly withdraw: (notice: string) => void;
  /** The saved chats have opened after all. */
  readonly onLate: (source: Source) => void;
}

/** The source that the page's query asks for. Where that cannot be had: memory, and a notice saying why. */
export async function chooseSource(
  query: URLSearchParams,
  { notify, withdraw, onLate }: StartUp,
): Promise<Source> {
  try {
    if (query.has('chats') || query.has('messages'))
      return inMemory(generateChats(count(query, 'chats', 200), count(query, 'messages', 10_000)));
    const store = query.get('store');
    if (store === null)
      return saved(await openSaved('triptych', demoChats, notify, (late) => onLate(saved(late))));
    if (store === 'server') return await (await import('./joinServer.ts')).joinServer(notify, withdraw);
    if (store !== 'memory') throw new Error(`?store must be "memory" or "server", not "${store}".`);
  } catch (error) {
    notify(`${describe(error)} The demo chats are running from memory, so nothing here is saved.`);
  }
  return inMemory(demoChats());
}

function inMemory(dataset: Dataset): Source {
  const storage = createMemoryStorage(dataset);
  return { where: 'In memory', start: (options) => new LocalChatService(storage, options) };
}

function saved(database: Database): Source {
  const storage = createIndexedDbStorage(database);
  return {
    where: 'In this browser',
    start: (options) => new LocalChatService(storage, { ...options, tabs: connectTabs() }),
  };
}

function count(query: URLSearchParams, name: string, usual: number): number {
  const value = query.get(name) ?? String(usual);
  if (!/^\d+$/.test(value)) throw new Error(`?${name} must be a whole number, not "${value}".`);
  return Number(value);
}
