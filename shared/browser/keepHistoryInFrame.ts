// A frame shares its history with the page around it, and several apps must not fight over it.

/** Gives the app a history of its own. The real one only ever has its current entry replaced. */
export function keepHistoryInFrame(): void {
  const replace = history.replaceState.bind(history);
  const entries: { url: string; state: unknown }[] = [{ url: location.href, state: null }];
  let index = 0;

  history.replaceState = (state: unknown, title, url) => {
    replace(state, title, url);
    entries[index] = { url: location.href, state };
  };
  history.pushState = (state: unknown, title, url) => {
    entries.length = ++index;
    history.replaceState(state, title, url);
  };
  history.go = (delta = 0) =>
    queueMicrotask(() => {
      const entry = entries[index + delta];
      if (!entry) return;
      index += delta;
      replace(entry.state, '', entry.url);
      dispatchEvent(new PopStateEvent('popstate', { state: entry.state }));
    });
  history.back = () => history.go(-1);
  history.forward = () => history.go(1);
  Object.defineProperty(window, 'navigation', {
    configurable: true,
    get: () => ({ entries: () => entries, currentEntry: { index } }),
  });
}
