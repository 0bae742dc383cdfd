// Only this view selects the draft, so that a keystroke renders nothing else.

import { memo, useEffect, useEffectEvent, type ReactNode } from 'react';
import { joinDraft } from '../../../../shared/model/draft.ts';
import type { Place } from '../../../../shared/model/place.ts';
import { Composer } from '../../../../shared/views/Composer.tsx';
import { useAppDispatch, useAppSelector } from '../../app/hooks.ts';
import { useNavigation } from '../../app/useNavigation.ts';
import { errorOf } from '../api/api.ts';
import type { Visit } from '../api/useVisit.ts';
import { selectChat } from '../chats/chatsApi.ts';
import { addToDraft, editDraft, sendDraft, useGetDraftQuery } from './draftsApi.ts';
import { selectDraft, typedEarly } from './draftsSlice.ts';

interface Props {
  readonly visit: Visit;
  readonly place: Place;
}

export const ComposerView = memo(function ComposerView({ visit, place }: Props): ReactNode {
  const dispatch = useAppDispatch();
  const { data: stored, refetch, ...request } = useGetDraftQuery(visit);
  const typed = useAppSelector((state) => selectDraft(state, visit.visitId));
  const draft = typed?.text ?? stored ?? undefined;
  const early = typed?.early ?? '';

  // A chat that was not there has no draft, so it is read again when the chat appears.
  const isListed = useAppSelector((state) => selectChat(state, visit.chatId) !== undefined);
  useEffect(() => {
    if (isListed && stored === null) void refetch();
  }, [isListed, stored, refetch]);

  const { replace } = useNavigation();
  const share = useEffectEvent((text: string) => {
    dispatch(editDraft({ ...visit, text: joinDraft(draft ?? '', text) }));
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
      error={draft === undefined ? errorOf(request) : typed?.error}
      onChange={(text) => dispatch(editDraft({ ...visit, text }))}
      onEarlyChange={(text) => dispatch(typedEarly({ ...visit, text }))}
      onEarlyClose={(text) => void dispatch(addToDraft.initiate({ ...visit, text }, { track: false }))}
      onSend={(text, isEarly) => void dispatch(sendDraft({ ...visit, text, isEarly }))}
      onTryAgain={() => void refetch()}
    />
  );
});
