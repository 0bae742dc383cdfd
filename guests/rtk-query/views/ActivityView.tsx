// A load is an effect: it starts when there is neither an answer nor an error, and aborts with the view.

import { useEffect, useState, type ReactNode } from 'react';
import type { Activity } from '../../../shared/model/activity.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { ActivityChart } from '../../../shared/views/ActivityChart.tsx';

interface Props {
  readonly service: ChatService;
  readonly chatId: string;
}

export function ActivityView({ service, chatId }: Props): ReactNode {
  const [activity, setActivity] = useState<Activity>();
  const [error, setError] = useState<string>();

  useEffect(() => {
    if (error) return undefined;
    const request = new AbortController();
    service
      .loadActivity(chatId, request.signal)
      .then(setActivity, (cause: unknown) => request.signal.aborted || setError(describe(cause)));
    return () => request.abort();
  }, [service, chatId, error]);

  return <ActivityChart activity={activity} error={error} onTryAgain={() => setError(undefined)} />;
}
