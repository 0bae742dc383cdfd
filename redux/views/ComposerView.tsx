// Only this view selects the draft, so that a keystroke renders nothing else.

import { memo, useEffect, useEffectEvent, type ReactNode } from 'react';
import { joinDraft } from '../../shared/model/draft.ts';
import type { Place } from '../../shared/model/place.ts';
import { Composer } from '../../shared/views/Composer.tsx';
import { selectChat } from '../store/chatsSlice.ts';
import { editDraft, fetchDraft, selectDraft, sendDraft } from '../store/draftsSlice.ts';
import { useAppDispatch, useAppSelector } from '../store/hooks.ts';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly chatId: string;
  readonly place: Place;
}

export const ComposerView = memo(function ComposerView({ chatId, place }: Props): ReactNode {
  const dispatch = useAppDispatch();
  const { text: draft, error } = useAppSelector((state) => selectDraft(state, chatId));

  // A chat that was not there has no draft, so it is read again when the chat appears.
  const isListed = useAppSelector((state) => selectChat(state, chatId) !== undefined);
  const loaded = draft !== undefined;
  useEffect(() => {
    if (loaded) return undefined;
    const request = dispatch(fetchDraft(chatId));
    return () => request.abort();
  }, [dispatch, chatId, loaded, isListed]);

  const { replace } = useNavigation();
  const share = useEffectEvent((text: string) => {
    dispatch(editDraft({ chatId, text: joinDraft(draft ?? '', text) }));
    replace({ ...place, text: undefined });
  });
  const shared = loaded ? place.text : undefined;
  useEffect(() => {
    if (shared !== undefined) share(shared);
  }, [shared]);

  return (
    <Composer
      draft={draft}
      error={error}
      onChange={(text) => dispatch(editDraft({ chatId, text }))}
      onSend={(text) => void dispatch(sendDraft({ chatId, text }))}
      onTryAgain={() => void dispatch(fetchDraft(chatId))}
    />
  );
});
