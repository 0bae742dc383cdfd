// Only the composer reads the draft, so a keystroke renders nothing else.

import { makeAutoObservable, runInAction, when } from 'mobx';
import { joinDraft } from '../../../shared/model/draft.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatEvent } from '../../../shared/service/ChatService.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class ComposerViewModel {
  /** Undefined until the stored draft has loaded. */
  draft?: string;
  error?: string;
  #signal?: AbortSignal;

  constructor(
    readonly store: ChatStore,
    readonly chatId: string,
  ) {
    makeAutoObservable(this, { store: false, chatId: false });
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    this.store.service.subscribe((event) => this.receive(event), signal);
    void this.load();
  }

  load = async (): Promise<void> => {
    const { store, chatId } = this;
    const signal = this.#signal;
    this.error = undefined;
    try {
      let stored = await store.service.loadDraft(chatId, signal);
      if (stored === undefined) {
        // There is no such chat yet, so the draft is read again if it appears.
        await when(() => store.chats.has(chatId), { signal });
        stored = await store.service.loadDraft(chatId, signal);
      }
      // An event may have overtaken this reply, and what it told is newer.
      runInAction(() => (this.draft ??= stored));
    } catch (cause) {
      if (!signal?.aborted) runInAction(() => (this.error = describe(cause)));
    }
  };

  edit = async (text: string): Promise<void> => {
    this.draft = text;
    this.error = undefined;
    try {
      await this.store.service.saveDraft(this.chatId, text);
    } catch (cause) {
      runInAction(() => (this.error = describe(cause)));
    }
  };

  append(text: string): void {
    void this.edit(joinDraft(this.draft ?? '', text));
  }

  send = async (text: string): Promise<void> => {
    this.draft = '';
    this.error = undefined;
    try {
      await this.store.service.sendMessage(this.chatId, text);
    } catch (cause) {
      runInAction(() => {
        this.draft = joinDraft(text, this.draft ?? '');
        this.error = describe(cause);
      });
    }
  };

  private receive(event: ChatEvent): void {
    if (event.type === 'draftChanged' && event.chatId === this.chatId) this.draft = event.text;
  }
}
