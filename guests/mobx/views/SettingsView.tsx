import { flowResult } from 'mobx';
import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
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
  const { back } = useNavigation();

  async function save(): Promise<void> {
    if (await flowResult(viewModel.save())) await back(beneath);
  }

  return (
    <SettingsDialog
      settings={viewModel.settings}
      error={viewModel.error}
      pending={viewModel.submitted}
      onChange={(_form, change) => viewModel.edit(change)}
      onSave={() => void save()}
      onCancel={() => void back(beneath)}
    />
  );
});
