// A frame shares its history and its focus with the page around it. Three apps must not fight over them.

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

/** Only the frame that the user is in may move the focus. */
export function leaveFocusAlone(): void {
  // Not through `window.parent`: the site may still call `focus` here after it has removed the frame.
  const frame = window.frameElement;
  const isActive = (): boolean => frame?.ownerDocument.activeElement === frame;
  // oxlint-disable-next-line typescript/unbound-method -- each is called on its element below
  const [focus, showModal] = [HTMLElement.prototype.focus, HTMLDialogElement.prototype.showModal];

  HTMLElement.prototype.focus = function (options) {
    if (isActive()) focus.call(this, options);
  };
  HTMLDialogElement.prototype.showModal = function () {
    this.inert = !isActive(); // An inert dialog has nothing to focus.
    showModal.call(this);
    this.inert = false;
  };
}
