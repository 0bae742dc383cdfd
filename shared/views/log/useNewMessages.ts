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
  if (before.length === 0) return after;
  const fresh: LogRow[] = [];
  for (let [old, now] = [before.length - 1, after.length - 1]; old >= 0 && now > old; now--) {
    const row = after[now];
    if (row?.id === before[old]?.id) old--;
    else if (row) fresh.push(row);
  }
  return fresh.reverse();
}
