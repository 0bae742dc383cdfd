// The stored draft is a query, and what is typed is in the store. Neither is copied into the other.

import { useQuery } from '@tanstack/react-query';
import { memo, useEffect, useEffectEvent, type ReactNode } from 'react';
import { joinDraft } from '../../../shared/model/draft.ts';
import type { Place } from '../../../shared/model/place.ts';
import { Composer } from '../../../shared/views/Composer.tsx';
import { useChat, useVisit } from '../queries/hooks.ts';
import { draftOptions } from '../queries/options.ts';
import { useSession, useUi } from '../session.tsx';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly chatId: string;
  readonly place: Place;
}

export const ComposerView = memo(function ComposerView({ chatId, place }: Props): ReactNode {
  const { service } = useSession();
  const { openDraft, closeDraft, editDraft, typeEarly, sendDraft } = useUi((ui) => ui.actions);
  useEffect(() => {
    openDraft(chatId);
    return closeDraft;
  }, [openDraft, closeDraft, chatId]);

  const isListed = useChat(chatId, Boolean) ?? false;
  const stored = useQuery(draftOptions(service, useVisit(chatId), isListed));
  const typed = useUi((ui) => (ui.draft?.chatId === chatId ? ui.draft : undefined));
  const draft = typed?.text ?? stored.data ?? undefined;
  const early = typed?.early ?? '';

  const { replace } = useNavigation();
  const share = useEffectEvent((text: string) => {
    editDraft(chatId, joinDraft(draft ?? '', text));
    replace({ ...place, text: undefined });
  });
  const shared = draft === undefined || early ? undefined : place.text;
  useEffect(() => {
    if (shared !== undefined) share(shared);
  }, [shared]);

  return (
    <Composer
      draft={draft}
      early={early}
      error={draft === undefined ? stored.error?.message : typed?.error}
      onChange={(text) => editDraft(chatId, text)}
      onEarlyChange={(text) => typeEarly(chatId, text)}
      onEarlyClose={(text) => void service.addToDraft(chatId, text)}
      onSend={(text, isEarly) => sendDraft(chatId, text, isEarly)}
      onTryAgain={() => void stored.refetch()}
    />
  );
});
