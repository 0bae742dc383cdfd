// The view model loads its own pages and listens for its own messages, so they go when the screen does.

import { makeAutoObservable, observableRef } from 'mobx';
import type { Message } from '../../../shared/model/message.ts';
import { describe } from '../../../shared/model/text.ts';
import {
  emptyTimeline,
  shownMessages,
  withMessage,
  withPage,
  type Page,
} from '../../../shared/model/timeline.ts';
import type { ChatEvent } from '../../../shared/service/ChatService.ts';
import type { ChatStore } from '../stores/ChatStore.ts';
import type { Flow } from '../stores/Flow.ts';

export class ChatDetailViewModel {
  timeline = emptyTimeline;
  loading = true;
  error?: string;
  #signal?: AbortSignal;

  constructor(
    readonly store: ChatStore,
    readonly chatId: string,
  ) {
    makeAutoObservable(this, { timeline: observableRef, store: false, chatId: false }, { autoBind: true });
  }

  get title(): string | undefined {
    return this.store.chats.get(this.chatId)?.title;
  }

  get messages(): readonly Message[] {
    return shownMessages(this.timeline);
  }

  get hasOlder(): boolean {
    return this.timeline.older !== undefined;
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    this.store.service.subscribe((event) => this.receive(event), signal);
    this.load();
  }

  loadPage(): void {
    if (!this.loading) this.load();
  }

  setSeen(seen: boolean): void {
    void this.store.service.setReading(this.chatId, seen);
  }

  retry(messageId: number): void {
    void this.store.service.retryMessage(messageId);
  }

  private receive(event: ChatEvent): void {
    if (event.type === 'messageChanged' && event.message.chatId === this.chatId) {
      this.timeline = withMessage(this.timeline, event.message);
    }
  }

  private *load(): Flow<Page> {
    const signal = this.#signal;
    this.loading = true;
    this.error = undefined;
    try {
      const page = yield this.store.service.loadMessages(this.chatId, this.timeline.older, signal);
      this.timeline = withPage(this.timeline, page);
      this.loading = false;
    } catch (cause) {
      if (signal?.aborted) return;
      this.error = describe(cause);
      this.loading = false;
    }
  }
}
