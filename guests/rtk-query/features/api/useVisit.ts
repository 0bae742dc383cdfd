import { useId, useMemo } from 'react';

/** One stay on a chat's screen. */
export interface Visit {
  readonly chatId: string;
  readonly visitId: string;
}

/** A query argument of the view's own. An unused entry is removed by a timer, so a quick return would still find it. */
export function useVisit(chatId: string): Visit {
  const visitId = useId();
  return useMemo(() => ({ chatId, visitId }), [chatId, visitId]);
}
