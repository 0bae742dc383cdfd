// Short-lived form state stays out of the store. The mutation's hook says how saving went.

import { useState, type ReactNode } from 'react';
import type { Place } from '../../../../shared/model/place.ts';
import type { Settings } from '../../../../shared/model/settings.ts';
import { SettingsDialog } from '../../../../shared/views/SettingsDialog.tsx';
import { useAppSelector } from '../../app/hooks.ts';
import { useNavigation } from '../../app/useNavigation.ts';
import { selectSettings, useSaveSettingsMutation } from './settingsApi.ts';

export function SettingsView({ beneath }: { readonly beneath: Place }): ReactNode {
  const saved = useAppSelector(selectSettings);
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const [saveSettings, { isLoading, isSuccess, error }] = useSaveSettingsMutation();
  const { back } = useNavigation();

  async function save(): Promise<void> {
    const outcome = await saveSettings(changes);
    if (!outcome.error) await back(beneath);
  }

  return (
    <SettingsDialog
      settings={saved && { ...saved, ...changes }}
      error={error?.message}
      pending={isLoading || isSuccess}
      onChange={(_form, change) => setChanges({ ...changes, ...change })}
      onSave={() => void save()}
      onCancel={() => void back(beneath)}
    />
  );
}
