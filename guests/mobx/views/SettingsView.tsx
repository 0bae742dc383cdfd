import { observer } from 'mobx-react-lite';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import { SettingsDialog } from '../../../shared/views/SettingsDialog.tsx';
import { SettingsViewModel } from '../view-models/SettingsViewModel.ts';
import { useNavigation } from './useNavigation.ts';
import { useStore } from './useStore.ts';

export const SettingsView = observer(function SettingsView({
  beneath,
}: {
  readonly beneath: Place;
}): ReactNode {
  const store = useStore();
  const [viewModel] = useState(() => new SettingsViewModel(store));

  // In an effect, so that a reply which comes after the dialog has gone moves nobody.
  const { back } = useNavigation();
  const close = useEffectEvent(() => back(beneath));
  const { saved } = viewModel;
  useEffect(() => {
    if (saved) void close();
  }, [saved]);

  return (
    <SettingsDialog
      settings={viewModel.settings}
      error={viewModel.error}
      pending={viewModel.submitted}
      onChange={(_form, change) => viewModel.edit(change)}
      onSave={viewModel.save}
      onCancel={() => void back(beneath)}
    />
  );
});
