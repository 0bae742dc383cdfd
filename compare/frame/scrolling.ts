/**
 * A scroll position that another frame can take up. A log's pixels depend on which rows have been
 * measured, so its position is told by a message in view, and the distance only leads there.
 */
export interface Scroll {
  readonly kind: 'scroll';
  readonly role: string;
  readonly hash: string;
  readonly scrollTop: number;
  readonly fromEnd: number;
  /** The key is empty where there is no message. */
  readonly anchor: { readonly key: string; readonly offset: number };
}

export function captureScroll(scroller: Element): Scroll {
  const { scrollTop } = scroller;
  const first = [...scroller.querySelectorAll('article')].find((article) => offsetIn(scroller, article) >= 0);
  return {
    kind: 'scroll',
    role: scroller.role ?? '',
    hash: location.hash,
    scrollTop,
    fromEnd: scroller.scrollHeight - scroller.clientHeight - scrollTop,
    anchor: first ? { key: keyOf(first), offset: offsetIn(scroller, first) } : { key: '', offset: 0 },
  };
}

/** False until this frame has arrived there. */
export function repeatScroll({ role, hash, scrollTop, fromEnd, anchor }: Scroll): boolean {
  const twin = document.querySelector(`[role="${CSS.escape(role)}"]:not(ul)`);
  if (!twin || location.hash !== hash) return false;
  const end = twin.scrollHeight - twin.clientHeight;
  const same = [...twin.querySelectorAll('article')].find((article) => keyOf(article) === anchor.key);

  let top = role === 'log' ? end - fromEnd : scrollTop;
  if (same && fromEnd > 1) top = twin.scrollTop + offsetIn(twin, same) - anchor.offset;
  const arrived = Math.abs(twin.scrollTop - top) < 1;
  if (!arrived) twin.scrollTop = top;
  return arrived;
}

function offsetIn(scroller: Element, row: Element): number {
  return row.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
}

function keyOf(article: Element): string {
  return `${article.querySelector('time')?.dateTime} ${article.querySelector('p')?.textContent}`;
}
