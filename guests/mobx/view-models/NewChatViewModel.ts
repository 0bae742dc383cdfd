// The result is state, like everything else. The view model does not know where the user goes next.

import { makeAutoObservable, runInAction } from 'mobx';
import { describe } from '../../../shared/model/text.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class NewChatViewModel {
  title = '';
  error?: string;
  submitted = false;
  createdId?: string;

  constructor(readonly store: ChatStore) {
    makeAutoObservable(this, { store: false });
  }

  setTitle = (title: string): void => {
    this.title = title;
    this.error = undefined;
  };

  create = async (): Promise<void> => {
    if (this.submitted) return;
    this.submitted = true;
    try {
      const chat = await this.store.createChat(this.title);
      runInAction(() => (this.createdId = chat.id));
    } catch (cause) {
      runInAction(() => {
        this.submitted = false;
        this.error = describe(cause);
      });
    }
  };
}
