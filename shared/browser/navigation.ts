// The three ways to move between places, on any router's `navigate`.

import { placeAt, urlOf, type Place } from '../model/place.ts';
import { isPreviousEntry } from './previousEntry.ts';

export interface Navigation {
  /** Goes to a place, or to one made from the current place. */
  readonly open: (to: Place | ((here: Place) => Place)) => void;
  readonly replace: (to: Place) => void;
  /** Goes to a parent without trapping the browser's Back. False if that was done already, as by a double click. */
  readonly back: (to: Place) => Promise<boolean>;
  /** For an effect. After its cleanup `back` does nothing, so a reply that outlives its view moves nobody. */
  readonly mount: () => () => void;
}

interface Navigate {
  (url: string, options?: { replace: boolean }): unknown;
  (delta: number): unknown;
}

export function navigationBy(navigate: Navigate): Navigation {
  let isSteppingBack = false;
  let hasUnmounted = false;

  async function stepBack(): Promise<void> {
    isSteppingBack = true;
    navigate(-1);
    // History moves later, and says so only by this event.
    await new Promise((arrive) => addEventListener('popstate', arrive, { once: true }));
    isSteppingBack = false;
  }

  return {
    open(to) {
      const url = urlOf(typeof to === 'function' ? to(here()) : to);
      if (url !== urlOf(here())) navigate(url);
    },
    replace: (to) => void navigate(urlOf(to), { replace: true }),
    async back(to) {
      const url = urlOf(to);
      if (hasUnmounted || isSteppingBack || url === urlOf(here())) return false;
      if (isPreviousEntry(url)) await stepBack();
      else navigate(url, { replace: true });
      return true;
    },
    mount() {
      hasUnmounted = false;
      return () => (hasUnmounted = true);
    },
  };
}

function here(): Place {
  return placeAt(`/${/^#\/?([^#]*)/.exec(location.hash)?.[1] ?? ''}`);
}
