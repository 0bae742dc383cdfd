// The form holds only what was changed, so a setting that another tab saves meanwhile shows through.

import { makeAutoObservable, observableRef } from 'mobx';
import type { Settings } from '../../../shared/model/settings.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatStore } from '../stores/ChatStore.ts';
import type { Flow } from '../stores/Flow.ts';

export class SettingsViewModel {
  changes: Partial<Settings> = {};
  error?: string;
  submitted = false;

  constructor(readonly store: ChatStore) {
    makeAutoObservable(this, { changes: observableRef, store: false }, { autoBind: true });
  }

  get settings(): Settings | undefined {
    return this.store.settings && { ...this.store.settings, ...this.changes };
  }

  edit(change: Partial<Settings>): void {
    this.changes = { ...this.changes, ...change };
  }

  /** Gives whether the changes were saved. */
  *save(): Flow<void, boolean> {
    this.submitted = true;
    try {
      yield this.store.service.saveSettings(this.changes);
      return true;
    } catch (cause) {
      this.submitted = false;
      this.error = describe(cause);
      return false;
    }
  }
}
