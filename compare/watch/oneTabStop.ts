import type { HTMLAttributes } from 'react';

/** Props for a box that may hold a hundred links. Tab passes it in one press, and the arrows move among those that Tab skips. */
export const ONE_TAB_STOP: HTMLAttributes<HTMLElement> = {
  tabIndex: 0,
  'aria-description': 'The left and right arrow keys move between its links.',
  onKeyDown(event) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const stops = [
      event.currentTarget,
      ...event.currentTarget.querySelectorAll<HTMLElement>('[tabindex="-1"]'),
    ];
    stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
  },
};
