// An infinite query holds the pages, and a second query what came by event. The view lays one over the other.

import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useCallback, useMemo, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import { emptyTimeline, shownMessages, withPage } from '../../../shared/model/timeline.ts';
import { ConversationScreen } from '../../../shared/views/ConversationScreen.tsx';
import { MessageView } from '../../../shared/views/MessageView.tsx';
import { useChat, useSettings, useVisit } from '../queries/hooks.ts';
import { joinPages, liveOptions, pagesOptions } from '../queries/options.ts';
import { useSession } from '../session.tsx';
import { ComposerView } from './ComposerView.tsx';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly chatId: string;
  readonly place: Place;
}

export function ChatDetailView({ chatId, place }: Props): ReactNode {
  const { service } = useSession();
  const visit = useVisit(chatId);
  const { data: live = emptyTimeline } = useQuery(liveOptions(visit));
  const {
    data: history,
    error,
    isFetching,
    hasNextPage,
    fetchNextPage,
  } = useInfiniteQuery(pagesOptions(service, visit));
  const messages = useMemo(
    () => shownMessages(history ? withPage(live, joinPages(history)) : live),
    [live, history],
  );
  const title = useChat(chatId, (chat) => chat?.title);
  const clock24 = useSettings()?.clock24 ?? false;

  const { open, back } = useNavigation();
  const retry = useCallback((id: number) => void service.retryMessage(id), [service]);

  return (
    <ConversationScreen
      title={title}
      rows={messages}
      renderRow={(message) => <MessageView message={message} onRetry={retry} />}
      hasOlder={hasNextPage}
      loading={isFetching}
      error={isFetching ? undefined : error?.message}
      clock24={clock24}
      showing={history !== undefined && !place.info}
      onLoadPage={() => void fetchNextPage({ cancelRefetch: false })}
      onSeen={(seen) => void service.setReading(chatId, seen)}
      onBack={() => void back({ tab: place.tab })}
      onInfo={() => open({ tab: place.tab, chatId, info: true })}
    >
      <ComposerView chatId={chatId} place={place} />
    </ConversationScreen>
  );
}
