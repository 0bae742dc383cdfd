import { describe } from '../model/text.ts';
import type { ChatStorage } from '../service/ChatStorage.ts';
import { createMemoryStorage } from '../service/memoryStorage.ts';
import { connectTabs, type OtherTabs } from '../service/otherTabs.ts';
import { demoChats } from './demoChats.ts';
import { generateChats } from './generateChats.ts';
import { openSavedChats } from './openSavedChats.ts';

export interface Chosen {
  readonly storage: ChatStorage;
  readonly tabs?: OtherTabs;
}

/**
 * The storage that the page's query asks for. Where that cannot be had: memory, and a notice saying why.
 * If the saved chats open after all, they go to `onLate`.
 */
export async function chooseStorage(
  query: URLSearchParams,
  notify: (notice: string) => void,
  onLate: (open: () => Chosen) => void = () => {},
): Promise<Chosen> {
  try {
    if (query.has('chats') || query.has('messages')) {
      const dataset = generateChats(count(query, 'chats', 200), count(query, 'messages', 10_000));
      return { storage: createMemoryStorage(dataset) };
    }
    const store = query.get('store');
    const shared = (storage: ChatStorage): Chosen => ({ storage, tabs: connectTabs() });
    if (store === null) return shared(await openSavedChats(notify, (late) => onLate(() => shared(late))));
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
