/** A busy chat would cost a request from each reader for each message, so reports are about this far apart. */
const REPORT_MS = 1000;

/** Decides when the server is told what has been read. */
export class ReadReports {
  private pause: ReturnType<typeof setTimeout> | undefined;
  private isDue = false;

  constructor(private readonly report: () => Promise<unknown>) {}

  soon(): void {
    if (this.pause) this.isDue = true;
    else void this.now();
  }

  /** A report that fails is made again with the next one, or when the server is back. */
  async now(): Promise<void> {
    clearTimeout(this.pause);
    this.isDue = false;
    // At random, or all who heard the same message would report in the same instant, second after second.
    const pauseMs = REPORT_MS * (0.5 + Math.random());
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.isDue) void this.now();
    }, pauseMs);
    await this.report().catch(() => {});
  }
}
