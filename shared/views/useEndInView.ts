import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

export const END_THRESHOLD = 4;

/**
 * Keeps a log that is at its end there, whatever resizes, and takes it there when its screen's form is
 * sent. The virtualiser follows new rows, but not a shrinking viewport.
 */
export function useEndInView(ref: RefObject<HTMLElement | null>): { atEnd: boolean; goToEnd: () => void } {
  const [atEnd, setAtEnd] = useState(true);
  const pin = useRef<() => void>(null);

  useLayoutEffect(() => {
    const log = ref.current;
    if (!log?.firstElementChild) return undefined;
    let pinned = true;
    let size = '';
    const sizeNow = (): string => `${log.scrollHeight} ${log.clientHeight}`;

    const keepEnd = (): void => {
      size = sizeNow();
      if (pinned) log.scrollTop = log.scrollHeight;
      else noteDistance();
    };
    const noteDistance = (): void => {
      const reached = log.scrollHeight - log.clientHeight - log.scrollTop <= END_THRESHOLD;
      // Straying from the end during a resize is the browser's doing, and not the reader's.
      if (reached === pinned || (!reached && size !== sizeNow())) return;
      pinned = reached;
      setAtEnd(reached);
    };
    const goToEnd = (): void => {
      pinned = true;
      setAtEnd(true);
      keepEnd();
    };
    pin.current = goToEnd;
    keepEnd();

    const listening = new AbortController();
    log.addEventListener('scroll', noteDistance, { signal: listening.signal });
    log.closest('.screen')?.addEventListener('submit', goToEnd, { signal: listening.signal });
    const resizes = new ResizeObserver(keepEnd);
    resizes.observe(log);
    resizes.observe(log.firstElementChild);
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, [ref]);

  return {
    atEnd,
    goToEnd() {
      pin.current?.();
      ref.current?.focus({ preventScroll: true }); // The button that was pressed is about to go.
    },
  };
}
