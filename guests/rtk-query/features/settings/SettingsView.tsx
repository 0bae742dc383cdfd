// Short-lived form state stays out of the store. The mutation's hook says how saving went.

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Place } from '../../../../shared/model/place.ts';
import type { Settings } from '../../../../shared/model/settings.ts';
import { SettingsDialog } from '../../../../shared/views/SettingsDialog.tsx';
import { useAppSelector } from '../../app/hooks.ts';
import { useNavigation } from '../../app/useNavigation.ts';
import { selectSettings, useSaveSettingsMutation } from './settingsApi.ts';

export function SettingsView({ beneath }: { readonly beneath: Place }): ReactNode {
  const saved = useAppSelector(selectSettings);
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const [saveSettings, { isSuccess, error }] = useSaveSettingsMutation();

  // In an effect, so that a reply which comes after the dialog has gone moves nobody.
  const { back } = useNavigation();
  const close = useEffectEvent(() => back(beneath));
  useEffect(() => {
    if (isSuccess) void close();
  }, [isSuccess]);

  return (
    <SettingsDialog
      settings={saved && { ...saved, ...changes }}
      error={error?.message}
      onChange={(_form, change) => setChanges({ ...changes, ...change })}
      onSave={() => void saveSettings(changes)}
      onCancel={() => void back(beneath)}
    />
  );
}
