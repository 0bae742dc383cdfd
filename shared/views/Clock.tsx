// Times are leaves that read a context, so that midnight or a new clock setting
// changes the labels without rendering the rows around them.

import { createContext, memo, use, useEffect, useState, type ReactNode } from 'react';
import { formatDay, formatTime, startOfDay } from '../model/calendar.ts';

const Today = createContext(0);
const Clock24 = createContext(false);

export function Clock({
  clock24,
  children,
}: {
  readonly clock24: boolean;
  readonly children: ReactNode;
}): ReactNode {
  const [today, setToday] = useState(() => startOfDay(Date.now()));
  useEffect(() => {
    const check = (): void => setToday(startOfDay(Date.now()));
    const midnight = setTimeout(check, startOfDay(today, 1) - Date.now());
    // A timer alone runs late after the computer has slept, or its clock was changed.
    const poll = setInterval(check, 30_000);
    return () => {
      clearTimeout(midnight);
      clearInterval(poll);
    };
  }, [today]);
  return (
    <Today value={today}>
      <Clock24 value={clock24}>{children}</Clock24>
    </Today>
  );
}

export function Time({ at }: { readonly at: number }): ReactNode {
  return <time dateTime={new Date(at).toISOString()}>{formatTime(at, use(Clock24))}</time>;
}

export function TimeOrDay({ at }: { readonly at: number }): ReactNode {
  const today = use(Today);
  const label = startOfDay(at) === today ? formatTime(at, use(Clock24)) : formatDay(at, today);
  return <time dateTime={new Date(at).toISOString()}>{label}</time>;
}

export const DaySeparator = memo(function DaySeparator({ at }: { readonly at: number }): ReactNode {
  const label = formatDay(at, use(Today));
  return (
    <div className="day" role="separator" aria-label={label}>
      {label}
    </div>
  );
});
