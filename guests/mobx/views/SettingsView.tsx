// The form is local state, so closing the dialog forgets it. It holds only what was changed.

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import type { Settings } from '../../../shared/model/settings.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { SettingsDialog } from '../../../shared/views/SettingsDialog.tsx';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly saved: Settings | undefined;
  readonly beneath: Place;
}

export function SettingsView({ service, saved, beneath }: Props): ReactNode {
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const [error, setError] = useState<string>();
  const [isSaved, setSaved] = useState(false);

  async function save(): Promise<void> {
    try {
      await service.saveSettings(changes);
      setSaved(true);
    } catch (cause) {
      setError(describe(cause));
    }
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
