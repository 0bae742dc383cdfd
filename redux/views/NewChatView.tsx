// The slice takes the new chat into the store. The view awaits the thunk only to know where to go.

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Place } from '../../shared/model/place.ts';
import { NewChatDialog } from '../../shared/views/NewChatDialog.tsx';
import { createChat } from '../store/chatsSlice.ts';
import { useAppDispatch } from '../store/hooks.ts';
import { useNavigation } from './useNavigation.ts';

export function NewChatView({ beneath }: { readonly beneath: Place }): ReactNode {
  const dispatch = useAppDispatch();
  const [form, setForm] = useState<{ title: string; error?: string }>({ title: '' });
  const [createdId, setCreatedId] = useState<string>();
  const creating = useRef(false);

  async function create(): Promise<void> {
    if (creating.current) return;
    creating.current = true;
    const outcome = await dispatch(createChat(form.title));
    if (createChat.fulfilled.match(outcome)) {
      setCreatedId(outcome.payload.id);
    } else {
      creating.current = false;
      setForm(({ title }) => ({ title, error: outcome.error.message }));
    }
  }

  // In an effect, so that a reply which comes after the dialog has gone moves nobody.
  const { open, back } = useNavigation();
  const openChat = useEffectEvent(async (chatId: string) => {
    if (await back(beneath)) open({ tab: beneath.tab, chatId });
  });
  useEffect(() => {
    if (createdId) void openChat(createdId);
  }, [createdId]);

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
