import type { ChatEvent, ChatService } from './ChatService.ts';

/** Those who have subscribed to a service's events. */
export class Listeners {
  private readonly all = new Set<(event: ChatEvent) => void>();

  readonly subscribe: ChatService['subscribe'] = (listener, signal) => {
    if (signal?.aborted) return;
    this.all.add(listener);
    signal?.addEventListener('abort', () => this.all.delete(listener), { once: true });
  };

  readonly emit = (event: ChatEvent): void => {
    for (const listener of this.all) listener(event);
  };
}
