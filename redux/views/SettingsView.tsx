// Short-lived form state stays out of the store. Only the saved settings are in it.

import { useState, type ReactNode } from 'react';
import type { Place } from '../../shared/model/place.ts';
import type { Settings } from '../../shared/model/settings.ts';
import { SettingsDialog } from '../../shared/views/SettingsDialog.tsx';
import { useAppDispatch, useAppSelector } from '../store/hooks.ts';
import { saveSettings, selectSettings } from '../store/settingsSlice.ts';
import { useNavigation } from './useNavigation.ts';

export function SettingsView({ beneath }: { readonly beneath: Place }): ReactNode {
  const dispatch = useAppDispatch();
  const saved = useAppSelector(selectSettings);
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const [error, setError] = useState<string>();
  const [pending, setPending] = useState(false);
  const { back } = useNavigation();

  async function save(): Promise<void> {
    setPending(true);
    const outcome = await dispatch(saveSettings(changes));
    if (saveSettings.rejected.match(outcome)) setError(outcome.error.message);
    else await back(beneath);
    setPending(false);
  }

  return (
    <SettingsDialog
      settings={saved && { ...saved, ...changes }}
      error={error}
      pending={pending}
      onChange={(_form, change) => setChanges({ ...changes, ...change })}
      onSave={() => void save()}
      onCancel={() => void back(beneath)}
    />
  );
}
