import type { App } from '../shared/lab/apps.ts';

/** The build's tables and charts mark each app's cell, row or bar as `.of-ID`. This puts the chosen apps' first, in the reader's order. */
export function putInOrder(html: Element, chosen: readonly App[]): void {
  function rankOf({ classList }: Element): number {
    const rank = chosen.findIndex(({ id }) => classList.contains(`of-${id}`));
    return rank < 0 ? chosen.length : rank;
  }
  for (const parent of new Set([...html.querySelectorAll('.of')].map((one) => one.parentElement))) {
    const marked = [...(parent?.querySelectorAll(':scope > .of') ?? [])];
    const sorted = marked.toSorted((a, b) => rankOf(a) - rankOf(b));
    if (sorted.every((one, index) => one === marked[index])) continue;
    // What is no app's, such as the floor, stays before or after them all.
    const place = document.createComment('');
    marked[0]?.before(place);
    place.replaceWith(...sorted);
  }
}
