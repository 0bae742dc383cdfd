// The mutation's hook holds its progress and its error. The view keeps only the title.

import { useState, type ReactNode } from 'react';
import type { Place } from '../../../../shared/model/place.ts';
import { NewChatDialog } from '../../../../shared/views/NewChatDialog.tsx';
import { useNavigation } from '../../app/useNavigation.ts';
import { useCreateChatMutation } from './chatsApi.ts';

export function NewChatView({ beneath }: { readonly beneath: Place }): ReactNode {
  const [title, setTitle] = useState('');
  const [createChat, { isLoading, isSuccess, error, reset }] = useCreateChatMutation();
  const { open, back } = useNavigation();

  async function create(): Promise<void> {
    const { data: chat } = await createChat(title);
    if (chat && (await back(beneath))) open({ tab: beneath.tab, chatId: chat.id });
  }

  return (
    <NewChatDialog
      title={title}
      error={error?.message}
      pending={isLoading || isSuccess}
      onChange={(next) => {
        setTitle(next);
        if (error) reset();
      }}
      onCreate={() => void create()}
      onCancel={() => void back(beneath)}
    />
  );
}
