import { observer } from 'mobx-react-lite';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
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

  // In an effect, so that a reply which comes after the dialog has gone moves nobody.
  const { open, back } = useNavigation();
  const openChat = useEffectEvent(async (chatId: string) => {
    if (await back(beneath)) open({ tab: beneath.tab, chatId });
  });
  const { createdId } = viewModel;
  useEffect(() => {
    if (createdId !== undefined) void openChat(createdId);
  }, [createdId]);

  return (
    <NewChatDialog
      title={viewModel.title}
      error={viewModel.error}
      pending={viewModel.submitted}
      onChange={viewModel.setTitle}
      onCreate={viewModel.create}
      onCancel={() => void back(beneath)}
    />
  );
});
