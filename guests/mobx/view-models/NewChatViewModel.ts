// The view model holds the form, and makes the chat. It does not know where the user goes next.

import { makeAutoObservable } from 'mobx';
import type { Chat } from '../../../shared/model/chat.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatStore } from '../stores/ChatStore.ts';
import type { Flow } from '../stores/Flow.ts';

export class NewChatViewModel {
  title = '';
  error?: string;
  submitted = false;

  constructor(readonly store: ChatStore) {
    makeAutoObservable(this, { store: false }, { autoBind: true });
  }

  setTitle(title: string): void {
    this.title = title;
    this.error = undefined;
  }

  *create(): Flow<Chat, Chat | undefined> {
    this.submitted = true;
    try {
      return yield this.store.createChat(this.title);
    } catch (cause) {
      this.submitted = false;
      this.error = describe(cause);
      return undefined;
    }
  }
}
