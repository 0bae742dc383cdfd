// Only the composer reads the draft, so a keystroke renders nothing else.

import { makeAutoObservable, runInAction, when } from 'mobx';
import { joinDraft } from '../../../shared/model/draft.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatEvent } from '../../../shared/service/ChatService.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class ComposerViewModel {
  /** Undefined until the stored draft has loaded. */
  draft?: string;
  /** What is typed before then. To save it would overwrite the stored draft. */
  early = '';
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
    this.early = '';
    this.error = undefined;
    try {
      await this.store.service.saveDraft(this.chatId, text);
    } catch (cause) {
      runInAction(() => (this.error = describe(cause)));
    }
  };

  editEarly = (text: string): void => {
    this.early = text;
  };

  keepEarly = (text: string): void => {
    void this.store.service.addToDraft(this.chatId, text);
  };

  append(text: string): void {
    void this.edit(joinDraft(this.draft ?? '', text));
  }

  send = async (text: string, isEarly = false): Promise<void> => {
    this.early = '';
    if (!isEarly) {
      this.draft = '';
      this.error = undefined;
    }
    try {
      await this.store.service.sendMessage(this.chatId, text, { keepDraft: isEarly });
    } catch (cause) {
      runInAction(() => (this.error = describe(cause)));
    }
  };

  private receive(event: ChatEvent): void {
    if (event.type === 'draftChanged' && event.chatId === this.chatId) this.draft = event.text;
  }
}
