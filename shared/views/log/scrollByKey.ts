/**
 * Scrolls at once for the keys that the browser would animate. Rows are measured as they come into view,
 * and making room for one would stop the animation part of the way.
 */
export function scrollByKey(log: HTMLElement, event: KeyboardEvent): void {
  const { key, shiftKey, metaKey, ctrlKey, altKey, target } = event;
  const page = 0.875 * log.clientHeight;
  const plain = !metaKey && !ctrlKey;
  let by = 0;
  if (key === ' ' && plain && target === log) by = shiftKey ? -page : page;
  else if (shiftKey || altKey) return;
  else if (key === 'Home' || (key === 'ArrowUp' && metaKey)) by = -log.scrollHeight;
  else if (key === 'End' || (key === 'ArrowDown' && metaKey)) by = log.scrollHeight;
  else if (key === 'PageUp' && plain) by = -page;
  else if (key === 'PageDown' && plain) by = page;

  const from = log.scrollTop;
  if (by !== 0) log.scrollTop += by;
  // At its edge the log leaves the key to the page, which scrolls too when the window is very small.
  if (log.scrollTop !== from) event.preventDefault();
}
