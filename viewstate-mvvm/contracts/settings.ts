import type { Settings } from '../../shared/model/settings.ts';

export interface SettingsState {
  readonly settings?: Settings;
  readonly pending?: boolean;
  readonly error?: string;
}

export type SettingsInput =
  | { readonly type: 'edited'; readonly settings: Partial<Settings> }
  | { readonly type: 'savePressed' | 'cancelPressed' };
