// Times are leaves that read a context, so that midnight, another time zone or a new clock setting
// changes the labels without rendering the rows around them.

import { createContext, memo, use, useSyncExternalStore, type ReactNode } from 'react';
import { formatDay, formatTime, startOfDay } from '../model/calendar.ts';

const POLL_MS = 2000;
const Today = createContext(0);
const Clock24 = createContext(false);

/** No event tells of a new time zone or a clock that was set, and a timer for midnight runs late after sleep. */
function pollClock(check: () => void): () => void {
  const poll = setInterval(check, POLL_MS);
  return () => clearInterval(poll);
}

export function Clock({
  clock24,
  children,
}: {
  readonly clock24: boolean;
  readonly children: ReactNode;
}): ReactNode {
  const today = useSyncExternalStore(pollClock, () => startOfDay(Date.now()));
  return (
    <Today value={today}>
      <Clock24 value={clock24}>{children}</Clock24>
    </Today>
  );
}

/** The start of the reader's day. It changes at midnight, and with the time zone. */
export function useToday(): number {
  return use(Today);
}

export function Time({ at }: { readonly at: number }): ReactNode {
  useToday();
  return <time dateTime={new Date(at).toISOString()}>{formatTime(at, use(Clock24))}</time>;
}

export function TimeOrDay({ at }: { readonly at: number }): ReactNode {
  const today = useToday();
  const label = startOfDay(at) === today ? formatTime(at, use(Clock24)) : formatDay(at, today);
  return <time dateTime={new Date(at).toISOString()}>{label}</time>;
}

export const DaySeparator = memo(function DaySeparator({ at }: { readonly at: number }): ReactNode {
  const label = formatDay(at, useToday());
  return (
    <div className="day" role="separator" aria-label={label}>
      {label}
    </div>
  );
});
