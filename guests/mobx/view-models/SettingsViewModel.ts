// The form holds only what was changed, so a setting that another tab saves meanwhile shows through.

import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Settings } from '../../../shared/model/settings.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatStore } from '../stores/ChatStore.ts';

export class SettingsViewModel {
  changes: Partial<Settings> = {};
  error?: string;
  submitted = false;
  saved = false;

  constructor(readonly store: ChatStore) {
    makeAutoObservable(this, { changes: observableRef, store: false });
  }

  get settings(): Settings | undefined {
    return this.store.settings && { ...this.store.settings, ...this.changes };
  }

  edit(change: Partial<Settings>): void {
    this.changes = { ...this.changes, ...change };
  }

  save = async (): Promise<void> => {
    this.submitted = true;
    try {
      await this.store.service.saveSettings(this.changes);
      runInAction(() => (this.saved = true));
    } catch (cause) {
      runInAction(() => {
        this.submitted = false;
        this.error = describe(cause);
      });
    }
  };
}
