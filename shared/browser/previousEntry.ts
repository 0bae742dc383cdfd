/**
 * Whether the browser's Back would lead to `url` in this app. `history.go` is silent when there is
 * nowhere to go, so an app goes back only when this holds, and otherwise replaces the current entry.
 * Without the Navigation API nothing is known, and the answer is no.
 */
export function isPreviousEntry(url: string): boolean {
  if (!('navigation' in window) || !navigation.currentEntry) return false;
  const previous = navigation.entries()[navigation.currentEntry.index - 1]?.url;
  if (!previous) return false;
  const [page, hash] = previous.split('#');
  return page === location.href.split('#')[0] && (hash || '/') === url;
}
