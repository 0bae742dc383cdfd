import type { MouseEvent } from 'react';
import { urlOf, type Place } from '../model/place.ts';

interface LinkProps {
  readonly href: string;
  readonly onClick: (event: MouseEvent) => void;
}

/** Props for a real link, which can be copied or opened in a new tab, but whose plain click is the app's. */
export function linkTo(place: Place, onFollow: () => void): LinkProps {
  return {
    href: `#${urlOf(place)}`,
    onClick(event) {
      if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      onFollow();
    },
  };
}
