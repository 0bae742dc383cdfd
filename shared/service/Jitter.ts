import type { Hold } from './holdBack.ts';
import { wait } from './network.ts';

/** Holds each thing back for a time from 0 to `ms`. The same seed gives the same times. */
export class Jitter {
  ms = 0;
  private state = 1;

  seed(seed: number): void {
    this.state = seed | 0;
  }

  readonly hold: Hold = (_what, signal) =>
    this.ms > 0 && !signal?.aborted ? wait(this.random() * this.ms, signal) : undefined;

  /** A counter, scrambled by the last step of MurmurHash3. */
  private random(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}
