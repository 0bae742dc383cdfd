import { useLayoutEffect, useRef, useState, type FocusEvent, type RefObject } from 'react';
import { keyOf, type ListRow } from './useListViewport.ts';

interface RowFocus {
  /** The index of the row with the focus, or -1. It must stay in the page, wherever it moves to. */
  readonly focused: number;
  readonly onFocus: (event: FocusEvent<HTMLElement>) => void;
  readonly onBlur: (event: FocusEvent<HTMLElement>) => void;
}

/** Follows the focus in the list at `ref`. When its row leaves the list, the row in its place takes it. */
export function useRowFocus(ref: RefObject<HTMLElement | null>, rows: readonly ListRow[]): RowFocus {
  const [focus, setFocus] = useState<{ key: string; control: string }>();
  const focused = focus ? rows.findIndex((row) => keyOf(row) === focus.key) : -1;

  const lastIndex = useRef(0);
  useLayoutEffect(() => {
    const list = ref.current;
    if (focused >= 0) lastIndex.current = focused;
    if (!list || !focus || focused >= 0 || document.activeElement !== document.body) return;
    const items = [...list.querySelectorAll('[aria-posinset]')];
    const next = items.find((item) => indexOf(item) >= lastIndex.current) ?? items.at(-1);
    const heir =
      next?.querySelector<HTMLElement>(focus.control) ?? list.closest('.screen')?.querySelector('h1');
    heir?.focus({ preventScroll: true });
    // oxlint-disable-next-line react/set-state-in-effect -- a row that is removed reports no blur
    if (!next) setFocus(undefined);
  }, [ref, focus, focused]);

  return {
    focused,
    onFocus({ target }) {
      const row = rows[indexOf(target.closest('[aria-posinset]'))];
      setFocus(row ? { key: keyOf(row), control: target.localName } : undefined);
    },
    // When the whole window loses the focus, the row keeps it.
    onBlur: ({ target }) => target !== document.activeElement && setFocus(undefined),
  };
}

function indexOf(item: Element | null): number {
  return Number(item?.getAttribute('aria-posinset')) - 1;
}
