declare global {
  interface Window {
    stopwatch: { start(): void; stop(): Promise<number> };
  }
}

/**
 * Runs in the page, so it uses nothing from outside itself. It times from an input (or `start`, or the
 * page's own start) to the end of the frame that paints the last change that follows.
 */
export function installStopwatch(): void {
  let startedAt: number | undefined = 0;
  let paintedAt = 0;
  let waiting = false;

  const afterFrame = new MessageChannel();
  afterFrame.port1.onmessage = () => (paintedAt = performance.now());
  const changed = (): void => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      afterFrame.port2.postMessage(null);
    });
  };
  new MutationObserver(changed).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  addEventListener('input', changed, true);
  for (const type of ['keydown', 'click'])
    addEventListener(type, (event) => (startedAt ??= event.timeStamp), true);

  window.stopwatch = {
    start: () => (startedAt = performance.now()),
    async stop() {
      await window.lab.settled();
      const elapsed = Math.max(0, paintedAt - (startedAt ?? paintedAt));
      startedAt = undefined;
      return elapsed;
    },
  };
}
