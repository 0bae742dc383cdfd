import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Activity } from '../../../shared/model/activity.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class ActivityViewModel {
  activity?: Activity;
  error?: string;
  #signal?: AbortSignal;

  constructor(
    readonly store: ChatStore,
    readonly chatId: string,
  ) {
    makeAutoObservable(this, { activity: observableRef, store: false, chatId: false });
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    void this.load();
  }

  load = async (): Promise<void> => {
    const signal = this.#signal;
    this.error = undefined;
    try {
      const activity = await this.store.service.loadActivity(this.chatId, signal);
      runInAction(() => (this.activity = activity));
    } catch (cause) {
      if (!signal?.aborted) runInAction(() => (this.error = describe(cause)));
    }
  };
}
