// The dialog knows what should happen next, and does it: it tells the list, and opens the chat.

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { NewChatDialog } from '../../../shared/views/NewChatDialog.tsx';
import type { InboxAction } from './useInbox.ts';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly dispatch?: (action: InboxAction) => void;
  readonly beneath: Place;
}

export function NewChatView({ service, dispatch, beneath }: Props): ReactNode {
  const [form, setForm] = useState<{ title: string; error?: string }>({ title: '' });
  const [createdId, setCreatedId] = useState<string>();
  const creating = useRef(false);

  async function create(): Promise<void> {
    if (creating.current) return;
    creating.current = true;
    try {
      const chat = await service.createChat(form.title);
      dispatch?.({ type: 'created', chat });
      setCreatedId(chat.id);
    } catch (cause) {
      creating.current = false;
      setForm(({ title }) => ({ title, error: describe(cause) }));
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
