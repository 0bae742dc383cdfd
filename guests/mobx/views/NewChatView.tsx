import { flowResult } from 'mobx';
import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import { NewChatDialog } from '../../../shared/views/NewChatDialog.tsx';
import { NewChatViewModel } from '../view-models/NewChatViewModel.ts';
import { useNavigation } from './useNavigation.ts';
import { useStore } from './useStore.ts';

export const NewChatView = observer(function NewChatView({
  beneath,
}: {
  readonly beneath: Place;
}): ReactNode {
  const store = useStore();
  const [viewModel] = useState(() => new NewChatViewModel(store));
  const { open, back } = useNavigation();

  async function create(): Promise<void> {
    const chat = await flowResult(viewModel.create());
    if (chat && (await back(beneath))) open({ tab: beneath.tab, chatId: chat.id });
  }

  return (
    <NewChatDialog
      title={viewModel.title}
      error={viewModel.error}
      pending={viewModel.submitted}
      onChange={viewModel.setTitle}
      onCreate={() => void create()}
      onCancel={() => void back(beneath)}
    />
  );
});
