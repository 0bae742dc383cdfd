export interface Settings {
  readonly hideGroups: boolean;
  readonly clock24: boolean;
}

export const defaultSettings: Settings = { hideGroups: false, clock24: false };
