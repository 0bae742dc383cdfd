// A write is a mutation. Its own callback always runs, and the one given to `mutate` only if the view is still there.

import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import { NewChatDialog } from '../../../shared/views/NewChatDialog.tsx';
import { updateQuery } from '../queries/cache.ts';
import { chatsOptions } from '../queries/options.ts';
import { useSession } from '../session.tsx';
import { useNavigation } from './useNavigation.ts';

export function NewChatView({ beneath }: { readonly beneath: Place }): ReactNode {
  const { service, client } = useSession();
  const [title, setTitle] = useState('');
  const creating = useRef(false); // `isPending` comes a task later, which is too late for a double click.
  const { open, back } = useNavigation();
  const { mutate, isPending, isSuccess, error, reset } = useMutation({
    mutationFn: (wanted: string) => service.createChat(wanted),
    // Its event may be still to come, or may have brought something newer.
    onSuccess: (chat) =>
      updateQuery(client, chatsOptions(service).queryKey, (chats) =>
        chats.some(({ id }) => id === chat.id) ? chats : [...chats, chat],
      ),
  });

  function create(): void {
    if (creating.current) return;
    creating.current = true;
    mutate(title, {
      onSuccess: async ({ id }) => (await back(beneath)) && open({ tab: beneath.tab, chatId: id }),
      onError: () => (creating.current = false),
    });
  }

  function edit(text: string): void {
    setTitle(text);
    if (error) reset();
  }

  return (
    <NewChatDialog
      title={title}
      error={error?.message}
      pending={isPending || isSuccess}
      onChange={edit}
      onCreate={create}
      onCancel={() => void back(beneath)}
    />
  );
}
