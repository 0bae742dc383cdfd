// Only the composer reads the draft, so a keystroke renders nothing else.

import { makeAutoObservable, when } from 'mobx';
import { joinDraft } from '../../../shared/model/draft.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatEvent } from '../../../shared/service/ChatService.ts';
import type { ChatStore } from '../stores/ChatStore.ts';
import type { Flow } from '../stores/Flow.ts';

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
    makeAutoObservable(this, { store: false, chatId: false }, { autoBind: true });
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    this.store.service.subscribe((event) => this.receive(event), signal);
    this.load();
  }

  *load(): Flow<string | undefined> {
    const { store, chatId } = this;
    const signal = this.#signal;
    this.error = undefined;
    try {
      let stored = yield store.service.loadDraft(chatId, signal);
      if (stored === undefined) {
        // There is no such chat yet, so the draft is read again if it appears.
        const appears = when(() => store.chats.has(chatId), { signal });
        stored = yield appears.then(() => store.service.loadDraft(chatId, signal));
      }
      // An event may have overtaken this reply, and what it told is newer.
      this.draft ??= stored;
    } catch (cause) {
      if (!signal?.aborted) this.error = describe(cause);
    }
  }

  *edit(text: string): Flow<void> {
    this.draft = text;
    this.early = '';
    this.error = undefined;
    try {
      yield this.store.service.saveDraft(this.chatId, text);
    } catch (cause) {
      this.error = describe(cause);
    }
  }

  editEarly(text: string): void {
    this.early = text;
  }

  keepEarly(text: string): void {
    void this.store.service.addToDraft(this.chatId, text);
  }

  append(text: string): void {
    this.edit(joinDraft(this.draft ?? '', text));
  }

  *send(text: string, isEarly = false): Flow<void> {
    this.early = '';
    if (!isEarly) {
      this.draft = '';
      this.error = undefined;
    }
    try {
      yield this.store.service.sendMessage(this.chatId, text, { keepDraft: isEarly });
    } catch (cause) {
      this.error = describe(cause);
    }
  }

  private receive(event: ChatEvent): void {
    if (event.type === 'draftChanged' && event.chatId === this.chatId) this.draft = event.text;
  }
}
