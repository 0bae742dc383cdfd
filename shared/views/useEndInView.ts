import { elementScroll, observeElementOffset } from '@tanstack/react-virtual';
import { useLayoutEffect, useState, type RefObject } from 'react';

export const END_THRESHOLD = 4;

interface End {
  readonly atEnd: boolean;
  readonly goToEnd: () => void;
  /** Options for the virtualiser, so that neither side takes the other's scrolling for the reader's. */
  readonly scrolling: {
    readonly scrollToFn: typeof elementScroll;
    readonly observeElementOffset: typeof observeElementOffset;
  };
}

/**
 * Keeps a log that is at its end there, whatever resizes, and takes it there when its screen's form is
 * sent. The virtualiser follows new rows, but not a shrinking viewport.
 */
export function useEndInView(ref: RefObject<HTMLElement | null>): End {
  const [atEnd, setAtEnd] = useState(true);
  // oxlint-disable-next-line react/refs -- the pin keeps the ref, and reads it only in events and effects
  const [{ keepEnd, goToEnd, scrolling }] = useState(() => createPin(ref, setAtEnd));

  useLayoutEffect(() => {
    const log = ref.current;
    if (!log?.firstElementChild) return undefined;
    goToEnd();
    const listening = new AbortController();
    log.addEventListener('scroll', keepEnd, { signal: listening.signal });
    log.closest('.screen')?.addEventListener('submit', goToEnd, { signal: listening.signal });
    const resizes = new ResizeObserver(keepEnd);
    resizes.observe(log);
    resizes.observe(log.firstElementChild);
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, [ref, keepEnd, goToEnd]);

  return { atEnd, goToEnd, scrolling };
}

function createPin(
  ref: RefObject<HTMLElement | null>,
  onChange: (pinned: boolean) => void,
): Omit<End, 'atEnd'> & { keepEnd: () => void } {
  let pinned = true;
  /** The reader has left the end, and the scroll event that tells the virtualiser so has yet to come. */
  let leaving = false;
  let last = { top: 0, end: 0, viewport: 0 };

  const measure = (log: HTMLElement): typeof last => ({
    top: log.scrollTop,
    end: log.scrollHeight - log.clientHeight,
    viewport: log.clientHeight,
  });

  function notePosition(log: HTMLElement): void {
    const { top, end, viewport } = measure(log);
    // The browser moves it up when the content shrinks or the viewport grows. Any more than that is the reader.
    const readerLeft = last.top - top > Math.max(0, last.end - end, viewport - last.viewport) + 1;
    const next = end - top <= END_THRESHOLD || (pinned && !readerLeft);
    if (next !== pinned) onChange((pinned = next));
  }

  function keepEnd(): void {
    const log = ref.current;
    if (!log) return;
    notePosition(log);
    const { top, end } = measure(log);
    // A small step up, with nothing resized, is the start of a scroll and is left alone.
    if (pinned && end - top > (end === last.end ? END_THRESHOLD : 1)) log.scrollTop = end;
    last = measure(log);
  }

  return {
    keepEnd,
    goToEnd() {
      if (ref.current) ref.current.scrollTop = ref.current.scrollHeight;
      keepEnd();
    },
    scrolling: {
      scrollToFn(offset, options, virtualizer) {
        const wasPinned = pinned;
        if (ref.current) notePosition(ref.current);
        leaving ||= wasPinned && !pinned;
        if (!leaving) elementScroll(offset, options, virtualizer);
        if (ref.current) last = measure(ref.current);
      },
      // Following the end is not scrolling, and saying so saves two renders for each message.
      observeElementOffset: (virtualizer, report) =>
        observeElementOffset(virtualizer, (offset, isScrolling) => {
          leaving = false;
          report(offset, isScrolling && !pinned);
        }),
    },
  };
}
