// The draft is state of this small view, so that a keystroke renders nothing else.

import { memo, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { joinDraft } from '../../shared/model/draft.ts';
import type { Place } from '../../shared/model/place.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { Composer } from '../../shared/views/Composer.tsx';
import { useLoad } from './useLoad.ts';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly chatId: string;
  readonly place: Place;
  /** A chat that was not there has no draft, so it is read again when the chat appears. */
  readonly isListed: boolean;
}

export const ComposerView = memo(function ComposerView({
  service,
  chatId,
  place,
  isListed,
}: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  // What is typed before the stored draft has loaded. To save it now would overwrite that draft.
  const [early, setEarly] = useState('');
  const [error, setError] = useState<string>();

  useEffect(() => {
    const subscription = new AbortController();
    service.subscribe((event) => {
      if (event.type === 'draftChanged' && event.chatId === chatId) setDraft(event.text);
    }, subscription.signal);
    return () => subscription.abort();
  }, [service, chatId]);

  const read = useLoad(async (signal) => {
    if (draft !== undefined) return;
    const stored = await service.loadDraft(chatId, signal);
    // An event may have overtaken this reply, and what it told is newer.
    setDraft((told) => told ?? stored);
  }, isListed);

  function edit(text: string): void {
    setDraft(text);
    setEarly('');
    setError(undefined);
    service.saveDraft(chatId, text).catch((cause: unknown) => setError(describe(cause)));
  }

  const { replace } = useNavigation();
  const share = useEffectEvent((text: string) => {
    edit(joinDraft(draft ?? '', text));
    replace({ ...place, text: undefined });
  });
  const shared = draft === undefined || early ? undefined : place.text;
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- a link that has just been followed is an event
    if (shared !== undefined) share(shared);
  }, [shared]);

  function send(text: string, isEarly: boolean): void {
    setEarly('');
    if (!isEarly) setDraft('');
    setError(undefined);
    service
      .sendMessage(chatId, text, { keepDraft: isEarly })
      .catch((cause: unknown) => setError(describe(cause)));
  }

  return (
    <Composer
      draft={draft}
      early={early}
      error={draft === undefined ? read.error : error}
      onChange={edit}
      onEarlyChange={setEarly}
      onEarlyClose={(text) => void service.addToDraft(chatId, text)}
      onSend={send}
      onTryAgain={read.loadAgain}
    />
  );
});
