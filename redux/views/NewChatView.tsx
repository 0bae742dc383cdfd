// The slice takes the new chat into the store. The view awaits the thunk only to know where to go.

import { useRef, useState, type ReactNode } from 'react';
import type { Place } from '../../shared/model/place.ts';
import { NewChatDialog } from '../../shared/views/NewChatDialog.tsx';
import { createChat } from '../store/chatsSlice.ts';
import { useAppDispatch } from '../store/hooks.ts';
import { useNavigation } from './useNavigation.ts';

export function NewChatView({ beneath }: { readonly beneath: Place }): ReactNode {
  const dispatch = useAppDispatch();
  const [form, setForm] = useState<{ title: string; error?: string }>({ title: '' });
  const creating = useRef(false);
  const { open, back } = useNavigation();

  async function create(): Promise<void> {
    if (creating.current) return;
    creating.current = true;
    const outcome = await dispatch(createChat(form.title));
    if (createChat.fulfilled.match(outcome)) {
      if (await back(beneath)) open({ tab: beneath.tab, chatId: outcome.payload.id });
    } else {
      creating.current = false;
      setForm(({ title }) => ({ title, error: outcome.error.message }));
    }
  }

  return (
    <NewChatDialog
      title={form.title}
      error={form.error}
      onChange={(title) => setForm({ title })}
      onCreate={() => void create()}
      onCancel={() => void back(beneath)}
    />
  );
}
