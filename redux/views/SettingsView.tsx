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
  const [edited, setEdited] = useState<Settings>();
  const [error, setError] = useState<string>();
  const { back } = useNavigation();

  async function save(settings: Settings): Promise<void> {
    const outcome = await dispatch(saveSettings(settings));
    if (saveSettings.fulfilled.match(outcome)) await back(beneath);
    else setError(outcome.error.message);
  }

  return (
    <SettingsDialog
      settings={edited ?? saved}
      error={error}
      onChange={setEdited}
      onSave={(settings) => void save(settings)}
      onCancel={() => void back(beneath)}
    />
  );
}
