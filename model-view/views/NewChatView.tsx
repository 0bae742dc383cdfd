// The dialog knows what should happen next, and does it: it tells the list, and opens the chat.

import { useState, useTransition, type ReactNode } from 'react';
import type { Place } from '../../shared/model/place.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { NewChatDialog } from '../../shared/views/NewChatDialog.tsx';
import type { InboxAction } from './useInbox.ts';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly dispatch: (action: InboxAction) => void;
  readonly beneath: Place;
}

export function NewChatView({ service, dispatch, beneath }: Props): ReactNode {
  const [form, setForm] = useState<{ title: string; error?: string }>({ title: '' });
  const [pending, startTransition] = useTransition();
  const { open, back } = useNavigation();

  async function create(): Promise<void> {
    try {
      const chat = await service.createChat(form.title);
      dispatch({ type: 'created', chat });
      if (await back(beneath)) open({ tab: beneath.tab, chatId: chat.id });
    } catch (cause) {
      setForm({ ...form, error: describe(cause) });
    }
  }

  return (
    <NewChatDialog
      title={form.title}
      error={form.error}
      pending={pending}
      onChange={(title) => setForm({ title })}
      onCreate={() => startTransition(create)}
      onCancel={() => void back(beneath)}
    />
  );
}
