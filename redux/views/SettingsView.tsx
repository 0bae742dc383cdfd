// Short-lived form state stays out of the store. Only the saved settings are in it.

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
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
  const [isSaved, setSaved] = useState(false);

  async function save(): Promise<void> {
    const outcome = await dispatch(saveSettings(changes));
    if (saveSettings.fulfilled.match(outcome)) setSaved(true);
    else setError(outcome.error.message);
  }

  // In an effect, so that a reply which comes after the dialog has gone moves nobody.
  const { back } = useNavigation();
  const close = useEffectEvent(() => back(beneath));
  useEffect(() => {
    if (isSaved) void close();
  }, [isSaved]);

  return (
    <SettingsDialog
      settings={saved && { ...saved, ...changes }}
      error={error}
      onChange={(_form, change) => setChanges({ ...changes, ...change })}
      onSave={() => void save()}
      onCancel={() => void back(beneath)}
    />
  );
}
