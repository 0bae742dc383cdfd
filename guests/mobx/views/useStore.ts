import { createContext, use } from 'react';
import type { ChatStore } from '../stores/ChatStore.ts';

export const StoreContext = createContext<ChatStore | undefined>(undefined);

export function useStore(): ChatStore {
  const store = use(StoreContext);
  if (!store) throw new Error('There is no StoreContext above this view.');
  return store;
}
