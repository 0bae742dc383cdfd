// `observer` notes which observables a render reads, and renders again when one of them changes.

import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { ActivityChart } from '../../../shared/views/ActivityChart.tsx';
import { ActivityViewModel } from '../view-models/ActivityViewModel.ts';
import { useStore } from './useStore.ts';
import { useViewModel } from './useViewModel.ts';

export const ActivityView = observer(function ActivityView({
  chatId,
}: {
  readonly chatId: string;
}): ReactNode {
  const store = useStore();
  const viewModel = useViewModel(() => new ActivityViewModel(store, chatId));
  return <ActivityChart activity={viewModel.activity} error={viewModel.error} onTryAgain={viewModel.load} />;
});
