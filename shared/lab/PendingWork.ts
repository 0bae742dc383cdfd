/** Knows what is under way, so that `lab.settled()` can wait for all of it. */
export class PendingWork {
  private readonly pending = new Map<Promise<unknown>, () => string>();
  private begun = 0;

  /** `describe` is a function, so that a name costs nothing until someone asks for it. */
  readonly track = (work: Promise<unknown>, describe = (): string => 'work in the background'): void => {
    const forget = (): void => void this.pending.delete(ended);
    const ended = work.then(forget, forget);
    this.pending.set(ended, describe);
    this.begun++;
  };

  list(): string[] {
    return [...this.pending.values()].map((describe) => describe());
  }

  /** A move through history takes effect later, with nothing to await; a move to nowhere never does. */
  trackHistoryMoves(): void {
    const go = history.go.bind(history);
    history.go = (delta) => {
      this.track(
        new Promise<void>((resolve) => {
          const timer = setTimeout(arrive, 1000);
          addEventListener('popstate', arrive);
          function arrive(): void {
            clearTimeout(timer);
            removeEventListener('popstate', arrive);
            resolve();
          }
        }),
      );
      go(delta);
    };
  }

  /** Resolves after a frame in which nothing was under way, nothing began, and `root` did not change. */
  async settled(root: Node): Promise<void> {
    let changes = 0;
    const observer = new MutationObserver(() => changes++);
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    let before: number;
    do {
      await Promise.all(this.pending.keys());
      before = this.begun + changes;
      await painted();
    } while (this.pending.size > 0 || before !== this.begun + changes || isAnimating());
    observer.disconnect();
  }
}

async function painted(): Promise<void> {
  // A hidden tab paints no frames.
  if (!document.hidden) await new Promise(requestAnimationFrame);
  // A background task waits for whatever React has scheduled.
  if ('scheduler' in globalThis) await scheduler.postTask(() => {}, { priority: 'background' });
  else await new Promise((resolve) => setTimeout(resolve, 10));
}

function isAnimating(): boolean {
  const selector = ':active-view-transition';
  return CSS.supports(`selector(${selector})`) && document.documentElement.matches(selector);
}
