// The body of an `onCacheEntryAdded`. The usual recipe starts to listen after `cacheDataLoaded`, and so
// misses a change made while the reply was on its way. This listens first, and holds such events back.

import type { ChatEvent } from '../../../../shared/service/ChatService.ts';
import { serviceOf } from './api.ts';

interface Lifecycle {
  readonly extra: unknown;
  readonly cacheDataLoaded: Promise<unknown>;
  readonly cacheEntryRemoved: Promise<void>;
}

/** Calls `apply` for each event of one type, in order, from when the entry has data until it is removed. */
export async function streamEvents<Type extends ChatEvent['type']>(
  lifecycle: Lifecycle,
  type: Type,
  apply: (event: Extract<ChatEvent, { type: Type }>) => void,
): Promise<void> {
  const isWanted = (event: ChatEvent): event is Extract<ChatEvent, { type: Type }> => event.type === type;
  const early: Extract<ChatEvent, { type: Type }>[] = [];
  let loaded = false;

  const listening = new AbortController();
  serviceOf(lifecycle).subscribe((event) => {
    if (!isWanted(event)) return;
    if (loaded) apply(event);
    else early.push(event);
  }, listening.signal);

  try {
    // This rejects if the entry is removed first, and RTK Query expects that rejection back.
    await lifecycle.cacheDataLoaded;
    loaded = true;
    for (const event of early.splice(0)) apply(event);
    await lifecycle.cacheEntryRemoved;
  } finally {
    listening.abort();
  }
}
