const KEPT = 5;

let region: HTMLElement | undefined;

/**
 * Empties the live region, or makes it: a screen reader listens only to one that was there beforehand.
 * It is outside the app, because it says what happened and not what is.
 */
export function clearAnnouncements(): HTMLElement {
  region ??= Object.assign(document.createElement('div'), { className: 'unseen' });
  region.setAttribute('aria-live', 'polite');
  region.replaceChildren();
  return region.isConnected ? region : document.body.appendChild(region);
}

/** Has a screen reader say `text`. */
export function announce(text: string): void {
  const live = region ?? clearAnnouncements();
  live.append(Object.assign(document.createElement('div'), { textContent: text }));
  if (live.children.length > KEPT) live.firstElementChild?.remove();
}
