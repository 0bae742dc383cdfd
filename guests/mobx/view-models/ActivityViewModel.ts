import { makeAutoObservable, observableRef } from 'mobx';
import type { Activity } from '../../../shared/model/activity.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatStore } from '../stores/ChatStore.ts';
import type { Flow } from '../stores/Flow.ts';

export class ActivityViewModel {
  activity?: Activity;
  error?: string;
  #signal?: AbortSignal;

  constructor(
    readonly store: ChatStore,
    readonly chatId: string,
  ) {
    makeAutoObservable(this, { activity: observableRef, store: false, chatId: false }, { autoBind: true });
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    this.load();
  }

  *load(): Flow<Activity> {
    const signal = this.#signal;
    this.error = undefined;
    try {
      this.activity = yield this.store.service.loadActivity(this.chatId, signal);
    } catch (cause) {
      if (!signal?.aborted) this.error = describe(cause);
    }
  }
}
