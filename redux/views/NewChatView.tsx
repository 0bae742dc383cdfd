// The slice takes the new chat into the store. The view awaits the thunk only to know where to go.

import { useState, type ReactNode } from 'react';
import type { Place } from '../../shared/model/place.ts';
import { NewChatDialog } from '../../shared/views/NewChatDialog.tsx';
import { createChat } from '../store/chatsSlice.ts';
import { useAppDispatch } from '../store/hooks.ts';
import { useNavigation } from './useNavigation.ts';

export function NewChatView({ beneath }: { readonly beneath: Place }): ReactNode {
  const dispatch = useAppDispatch();
  const [form, setForm] = useState<{ title: string; error?: string }>({ title: '' });
  const [pending, setPending] = useState(false);
  const { open, back } = useNavigation();

  async function create(): Promise<void> {
    setPending(true);
    const outcome = await dispatch(createChat(form.title));
    if (createChat.rejected.match(outcome)) setForm({ ...form, error: outcome.error.message });
    else if (await back(beneath)) open({ tab: beneath.tab, chatId: outcome.payload.id });
    setPending(false);
  }

  return (
    <NewChatDialog
      title={form.title}
      error={form.error}
      pending={pending}
      onChange={(title) => setForm({ title })}
      onCreate={() => void create()}
      onCancel={() => void back(beneath)}
    />
  );
}
