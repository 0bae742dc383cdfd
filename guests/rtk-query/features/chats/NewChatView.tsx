// The mutation's hook holds its result and its error. The view keeps only the title.

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Place } from '../../../../shared/model/place.ts';
import { NewChatDialog } from '../../../../shared/views/NewChatDialog.tsx';
import { useNavigation } from '../../app/useNavigation.ts';
import { useCreateChatMutation } from './chatsApi.ts';

export function NewChatView({ beneath }: { readonly beneath: Place }): ReactNode {
  const [title, setTitle] = useState('');
  const [createChat, { data: created, error, reset }] = useCreateChatMutation();
  const creating = useRef(false); // `isLoading` would be too late for a second click before the next render.

  async function create(): Promise<void> {
    if (creating.current) return;
    creating.current = true;
    if ((await createChat(title)).error) creating.current = false;
  }

  // In an effect, so that a reply which comes after the dialog has gone moves nobody.
  const { open, back } = useNavigation();
  const openChat = useEffectEvent(async (chatId: string) => {
    if (await back(beneath)) open({ tab: beneath.tab, chatId });
  });
  useEffect(() => {
    if (created) void openChat(created.id);
  }, [created]);

  return (
    <NewChatDialog
      title={title}
      error={error?.message}
      onChange={(next) => {
        setTitle(next);
        if (error) reset();
      }}
      onCreate={() => void create()}
      onCancel={() => void back(beneath)}
    />
  );
}
