// The form holds only what was changed, and shows it over what the query has.

import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import type { Settings } from '../../../shared/model/settings.ts';
import { SettingsDialog } from '../../../shared/views/SettingsDialog.tsx';
import { useSettings } from '../queries/hooks.ts';
import { useSession } from '../session.tsx';
import { useNavigation } from './useNavigation.ts';

export function SettingsView({ beneath }: { readonly beneath: Place }): ReactNode {
  const { service } = useSession();
  const saved = useSettings();
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const { back } = useNavigation();
  const { mutate, isPending, isSuccess, error } = useMutation({
    mutationFn: (wanted: Partial<Settings>) => service.saveSettings(wanted),
  });

  return (
    <SettingsDialog
      settings={saved && { ...saved, ...changes }}
      error={error?.message}
      pending={isPending || isSuccess}
      onChange={(_form, change) => setChanges({ ...changes, ...change })}
      onSave={() => mutate(changes, { onSuccess: () => void back(beneath) })}
      onCancel={() => void back(beneath)}
    />
  );
}
