/**
 * A scroll position that another frame can take up. A log's pixels depend on which rows have been
 * measured, so its position is told by a message in view, and the distance only leads there.
 */
export function captureScroll(scroller: Element): { overtakenBy: string; repeatIn(frame: Window): boolean } {
  const selector = `[role=${scroller.role}]:not(ul)`;
  const { scrollTop } = scroller;
  const fromEnd = scroller.scrollHeight - scroller.clientHeight - scrollTop;
  const anchor = [...scroller.querySelectorAll('article')].find(
    (article) => offsetIn(scroller, article) >= 0,
  );
  const wanted = anchor && { key: keyOf(anchor), offset: offsetIn(scroller, anchor) };
  const { hash } = scroller.ownerDocument.location;

  return {
    overtakenBy: selector,
    repeatIn(frame) {
      const twin = frame.document.querySelector(selector);
      if (!twin || frame.location.hash !== hash) return false;
      const end = twin.scrollHeight - twin.clientHeight;
      const same =
        wanted && [...twin.querySelectorAll('article')].find((article) => keyOf(article) === wanted.key);

      let top = scroller.role === 'log' ? end - fromEnd : scrollTop;
      if (wanted && same && fromEnd > 1) top = twin.scrollTop + offsetIn(twin, same) - wanted.offset;
      const arrived = Math.abs(twin.scrollTop - top) < 1;
      if (!arrived) twin.scrollTop = top;
      return arrived;
    },
  };
}

function offsetIn(scroller: Element, row: Element): number {
  return row.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
}

function keyOf(article: Element): string {
  return `${article.querySelector('time')?.dateTime} ${article.querySelector('p')?.textContent}`;
}
