import { placeAt, urlOf } from '../model/place.ts';
import { rememberedUrl } from './rememberEntries.ts';

/**
 * Whether the browser's Back would lead to `url` in this app. `history.go` is silent when there is
 * nowhere to go, so an app goes back only when this holds, and otherwise replaces the current entry.
 */
export function isPreviousEntry(url: string): boolean {
  const current = 'navigation' in window ? navigation?.currentEntry : undefined;
  const previous = current ? navigation.entries()[current.index - 1]?.url : rememberedUrl();
  if (!previous) return false;
  const [page, hash] = previous.split('#');
  // Shared text that was left waiting there is added on the return.
  return page === location.href.split('#')[0] && urlOf({ ...placeAt(hash || '/'), text: undefined }) === url;
}
