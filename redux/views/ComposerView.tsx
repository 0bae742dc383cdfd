// Only this view selects the draft, so that a keystroke renders nothing else.

import { memo, useEffect, useEffectEvent, type ReactNode } from 'react';
import { joinDraft } from '../../shared/model/draft.ts';
import type { Place } from '../../shared/model/place.ts';
import { Composer } from '../../shared/views/Composer.tsx';
import { selectChat } from '../store/chatsSlice.ts';
import {
  addToDraft,
  editDraft,
  fetchDraft,
  selectDraft,
  sendDraft,
  typedEarly,
} from '../store/draftsSlice.ts';
import { useAppDispatch, useAppSelector } from '../store/hooks.ts';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly chatId: string;
  readonly place: Place;
}

export const ComposerView = memo(function ComposerView({ chatId, place }: Props): ReactNode {
  const dispatch = useAppDispatch();
  const { text: draft, early = '', error } = useAppSelector((state) => selectDraft(state, chatId));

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
  const shared = loaded && !early ? place.text : undefined;
  useEffect(() => {
    if (shared !== undefined) share(shared);
  }, [shared]);

  return (
    <Composer
      draft={draft}
      early={early}
      error={error}
      onChange={(text) => dispatch(editDraft({ chatId, text }))}
      onEarlyChange={(text) => dispatch(typedEarly({ chatId, text }))}
      onEarlyClose={(text) => dispatch(addToDraft({ chatId, text }))}
      onSend={(text, isEarly) => void dispatch(sendDraft({ chatId, text, isEarly }))}
      onTryAgain={() => void dispatch(fetchDraft(chatId))}
    />
  );
});
