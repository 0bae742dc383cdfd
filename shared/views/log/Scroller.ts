const REST_MS = 150;

/** A log's scroll position, which can tell the reader's scrolling from the browser's and our own. */
export class Scroller {
  private last = { top: 0, end: 0, height: 0 };
  /** How far the content has been moved by a margin, in place of scrolling it. */
  private owed = 0;
  private flick: 'none' | 'held' | 'gliding' = 'none';
  private restTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly log: HTMLElement,
    private readonly content: HTMLElement,
    signal: AbortSignal,
  ) {
    const listen = (type: string, listener: () => void): void =>
      log.addEventListener(type, listener, { signal, passive: true });
    listen('touchstart', () => this.awaitRest('held'));
    for (const type of ['touchend', 'touchcancel']) listen(type, () => this.awaitRest('gliding'));
    listen('scroll', () => this.flick !== 'none' && this.awaitRest('gliding'));
  }

  get top(): number {
    return this.log.scrollTop + this.owed;
  }

  get end(): number {
    return this.log.scrollHeight - this.log.clientHeight + this.owed;
  }

  /** What has happened since `note`: where the reader means to be, how far they moved, and where the end was. */
  changes(): { top: number; moved: number; oldEnd: number } {
    const { top, end, last } = this;
    // The browser moves it up when the content shrinks or the log grows. Any other move is the reader's.
    const least = Math.min(end, last.end - (this.log.clientHeight - last.height));
    const pushed = least < last.top && top < last.top && top >= least - 1;
    return { top: pushed ? last.top : top, moved: pushed ? 0 : top - last.top, oldEnd: last.end };
  }

  note(): void {
    this.last = { top: this.top, end: this.end, height: this.log.clientHeight };
  }

  /** On an iPhone, setting `scrollTop` stops a flick dead. So during one, a margin moves the content instead. */
  moveTo(top: number): void {
    const { log } = this;
    const defer = this.flick !== 'none' && log.scrollTop > log.clientHeight && top < this.end;
    this.owed = defer ? top - log.scrollTop : 0;
    this.content.style.marginTop = this.owed ? `${-this.owed}px` : '';
    if (!defer && Math.abs(log.scrollTop - top) >= 0.5) log.scrollTop = top;
  }

  private awaitRest(flick: 'held' | 'gliding'): void {
    this.flick = flick;
    clearTimeout(this.restTimer);
    if (flick === 'held') return;
    this.restTimer = setTimeout(() => {
      this.flick = 'none';
      this.moveTo(this.top);
    }, REST_MS);
  }
}
