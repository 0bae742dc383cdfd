import { useEffect, useRef } from 'react';
import { formatCount } from '../../model/text.ts';
import { announce, clearAnnouncements } from '../announce.ts';
import type { LogRow } from '../MessageLog.tsx';

const READ_OUT = 3;

/** Tells a screen reader of messages that arrive while `listening`, wherever the log is scrolled to. */
export function useNewMessages(rows: readonly LogRow[], listening: boolean): void {
  const known = useRef<readonly LogRow[]>(undefined);
  useEffect(() => {
    clearAnnouncements();
    return () => void clearAnnouncements();
  }, []);
  useEffect(() => {
    const fresh = known.current && listening ? arrivals(known.current, rows) : [];
    known.current = listening ? rows : undefined;
    if (fresh.length > READ_OUT) announce(`${formatCount(fresh.length)} new messages`);
    else for (const { sender, content } of fresh) announce(content ? `${sender}: ${content}` : 'New message');
  }, [rows, listening]);
}

/** The rows that were added after the first of `before`. Those added above it are history. */
function arrivals(before: readonly LogRow[], after: readonly LogRow[]): readonly LogRow[] {
  const start = Math.max(
    0,
    after.findIndex(({ id }) => id === before[0]?.id),
  );
  let same = 0;
  while (same < before.length && before[same]?.id === after[start + same]?.id) same++;
  // A row may have moved: a server gives a message its place only when it arrives there.
  const known = new Set(before.slice(same).map(({ id }) => id));
  return after.slice(start + same).filter(({ id }) => !known.has(id));
}
