// The cache and the store depend on the service, so they are made with it, and reach the views by context.

import { QueryClientProvider } from '@tanstack/react-query';
import { createContext, use, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { createCache, type Cache } from './queries/cache.ts';
import { createUiStore, type Ui } from './store/uiStore.ts';

interface Session extends Cache {
  readonly service: ChatService;
  readonly store: ReturnType<typeof createUiStore>;
}

const SessionContext = createContext<Session | undefined>(undefined);

export function createSession(service: ChatService, lifetime?: AbortSignal): Session {
  return { service, ...createCache(service, lifetime), store: createUiStore(service, lifetime) };
}

export function SessionProvider({
  session,
  children,
}: {
  readonly session: Session;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <SessionContext value={session}>
      <QueryClientProvider client={session.client}>{children}</QueryClientProvider>
    </SessionContext>
  );
}

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('There is no SessionProvider above this view.');
  return session;
}

export function useUi<T>(select: (ui: Ui) => T): T {
  return useStore(useSession().store, select);
}
