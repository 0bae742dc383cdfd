// Chats change places all the time. What is in view stays still meanwhile, unless the list is at its top.

import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';

export const ROW_REM = 4;

export type ListRow = string | { readonly id: string };

export function keyOf(row: ListRow): string {
  return typeof row === 'string' ? row : row.id;
}

/** The indexes that are in view in the list at `ref`: from `first`, up to `end`. */
export function useListViewport(
  ref: RefObject<HTMLElement | null>,
  rows: readonly ListRow[],
  listKey: string,
): { first: number; end: number } {
  const [first, setFirst] = useState(0);
  const [end, setEnd] = useState(0);

  useLayoutEffect(() => {
    const list = ref.current;
    if (!list) return undefined;
    let height = rowHeight();
    const measure = (): void => {
      const before = height;
      height = rowHeight();
      if (height !== before) list.scrollTop *= height / before; // The reader has changed the text's size.
      setFirst(Math.floor(list.scrollTop / height));
      setEnd(Math.ceil((list.scrollTop + Math.min(list.clientHeight, innerHeight)) / height));
    };
    const listening = new AbortController();
    // At once, or a fast scroll would show a frame with no rows.
    list.addEventListener('scroll', () => flushSync(measure), { signal: listening.signal });
    const resizes = new ResizeObserver(measure);
    for (const element of [list, ...list.children]) resizes.observe(element);
    measure();
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, [ref]);

  const drawn = useRef({ rows, listKey });
  useLayoutEffect(() => {
    const [list, before] = [ref.current, drawn.current];
    drawn.current = { rows, listKey };
    if (!list || (before.rows === rows && before.listKey === listKey)) return;
    if (before.listKey !== listKey) list.scrollTop = 0;
    else if (first > 0) {
      const shift = shiftOf(before.rows.slice(first, end), first, rows);
      if (shift !== 0) list.scrollTop += shift * rowHeight();
    }
  }, [ref, rows, listKey, first, end]);

  return { first, end };
}

/** How many places most of the rows that were in view have moved. One of them may have leapt to the top. */
function shiftOf(inView: readonly ListRow[], first: number, rows: readonly ListRow[]): number {
  const was = new Map(inView.map((row, at) => [keyOf(row), first + at]));
  const shifts: number[] = [];
  for (const [index, row] of rows.entries()) {
    const old = was.get(keyOf(row));
    if (old !== undefined && shifts.push(index - old) === was.size) break;
  }
  return shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0;
}

function rowHeight(): number {
  return ROW_REM * (parseFloat(getComputedStyle(document.documentElement).fontSize) || 16);
}
