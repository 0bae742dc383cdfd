// Each hook selects one fact, so a view renders only when that fact changes.

import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import type { Chat } from '../../../shared/model/chat.ts';
import { useSession } from '../session.tsx';
import { inboxOptions, type Inbox, type Visit } from './options.ts';

/** Undefined until the inbox has loaded. */
export function useInbox<T>(select: (inbox: Inbox) => T): T | undefined {
  return useQuery({ ...inboxOptions(useSession().service), select }).data;
}

export function useChat<T>(chatId: string | undefined, select: (chat: Chat | undefined) => T): T | undefined {
  return useInbox(({ chats }) => select(chats.find(({ id }) => id === chatId)));
}

export function useVisit(chatId: string): Visit {
  return { chatId, id: useId() };
}
