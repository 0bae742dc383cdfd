import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Position } from '../../model/message.ts';
import { LogViewport } from './LogViewport.ts';
import { RowHeights } from './RowHeights.ts';
import { rowsToMount, type Mounted, type View } from './rowsToMount.ts';
import { scrollByKey } from './scrollByKey.ts';

interface Drawing extends Mounted {
  readonly atEnd: boolean;
  readonly goToEnd: () => void;
  /** The room to leave for the rows from one index up to another. */
  readonly gap: (from: number, to: number) => number;
}

/** Which rows to draw in the log at `ref`. Its one child holds a header, then rows with a `data-index`. */
export function useLogViewport(ref: RefObject<HTMLElement | null>, rows: readonly Position[]): Drawing {
  const [heights] = useState(() => new RowHeights());
  const [view, setView] = useState<View>(() => ({ height: innerHeight, held: [] }));
  const viewport = useRef<LogViewport>(null);

  useLayoutEffect(() => {
    const [log, content] = [ref.current, ref.current?.firstElementChild];
    if (!log || !(content instanceof HTMLElement)) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const made = (viewport.current = new LogViewport(log, content, heights, signal));
    function adjust(): void {
      const next = made.adjust();
      if (next) setView(next);
    }

    // At once, or a fast scroll would show a frame with no rows.
    log.addEventListener('scroll', () => flushSync(adjust), { signal });
    log.addEventListener('keydown', (event) => scrollByKey(log, event), { signal });
    log.closest('.screen')?.addEventListener('submit', () => (made.goToEnd(), adjust()), { signal });
    for (const type of ['selectionchange', 'focusin'])
      document.addEventListener(type, () => made.holdChanged() && adjust(), { signal });
    const resizes = new ResizeObserver(adjust);
    resizes.observe(log);
    resizes.observe(content);
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, [ref, heights]);

  useLayoutEffect(() => {
    viewport.current?.drawn(rows, view);
    const next = viewport.current?.adjust();
    // oxlint-disable-next-line react/set-state-in-effect -- the view depends on what has just been laid out
    if (next) setView(next);
  }, [rows, view]);

  return {
    ...rowsToMount(rows, heights, view),
    atEnd: !view.top,
    goToEnd() {
      viewport.current?.goToEnd();
      setView({ ...view, top: undefined });
    },
    gap: (from, to) => heights.between(rows, from, to),
  };
}
