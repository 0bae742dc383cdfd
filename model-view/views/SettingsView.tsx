// The form is local state, so closing the dialog forgets it. It holds only what was changed.

import { useState, useTransition, type ReactNode } from 'react';
import type { Place } from '../../shared/model/place.ts';
import type { Settings } from '../../shared/model/settings.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { SettingsDialog } from '../../shared/views/SettingsDialog.tsx';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly saved: Settings | undefined;
  readonly beneath: Place;
}

export function SettingsView({ service, saved, beneath }: Props): ReactNode {
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const [error, setError] = useState<string>();
  const [pending, startTransition] = useTransition();
  const { back } = useNavigation();

  async function save(): Promise<void> {
    try {
      await service.saveSettings(changes);
      await back(beneath);
    } catch (cause) {
      setError(describe(cause));
    }
  }

  return (
    <SettingsDialog
      settings={saved && { ...saved, ...changes }}
      error={error}
      pending={pending}
      onChange={(_form, change) => setChanges({ ...changes, ...change })}
      onSave={() => startTransition(save)}
      onCancel={() => void back(beneath)}
    />
  );
}
