// Repeats, in this frame, what the reader did in another, and tells the page around it what they do here.

import type { NetworkChange } from '../../shared/lab/conditions.ts';
import type { Lab } from '../../shared/lab/Lab.ts';
import { GESTURE_EVENTS, gestureOf, perform, type Gesture, type Incoming } from './gestures.ts';
import { PATIENCE_MS, type Controls, type Host } from './Host.ts';

/** Events that show that the user's hand is in a frame. */
const PRESENCE_EVENTS = ['pointerover', 'pointerdown', 'wheel', 'keydown'];

export class Player implements Controls {
  /** True while a gesture is repeated here, so that it is not taken for the user's. */
  private repeating = false;
  private readonly queue: Gesture[] = [];
  private drained = Promise.resolve();
  /** The lab as the app made it. The stage's own calls go here, so that they are not reported back to it. */
  private unheardLab?: Lab;

  reportTo(host: Host): void {
    for (const type of PRESENCE_EVENTS)
      addEventListener(type, () => this.repeating || host.touched(type), { capture: true, passive: true });
    const report = (event: Event): void => {
      // Every app scrolls by itself too, so only the frame that the user is in may lead a scroll.
      if (this.repeating || (event.type === 'scroll' && (this.queue.length > 0 || !host.leads()))) return;
      const gesture = gestureOf(event);
      if (gesture) host.gestured(gesture);
    };
    for (const type of GESTURE_EVENTS) addEventListener(type, report, true);
  }

  /** To be called once the app has made its lab. */
  reportNetworkTo(host: Host): void {
    const lab = (this.unheardLab = window.lab);
    window.lab = {
      ...lab,
      setNetwork: (change) => lab.setNetwork(change).then(() => host.networkSet?.(change)),
    };
  }

  hash(): string {
    return location.hash;
  }

  receive(message: Incoming): Promise<void> {
    return window.lab.receive(message);
  }

  setNetwork(change: NetworkChange): void {
    void (this.unheardLab ?? window.lab)?.setNetwork(change);
  }

  async caughtUp(): Promise<void> {
    await this.drained;
    await window.lab?.settled();
  }

  repeat(gesture: Gesture): void {
    if (this.queue.push(gesture) === 1) this.drained = this.drain();
  }

  private async drain(): Promise<void> {
    for (let gesture = this.queue[0]; gesture; this.queue.shift(), gesture = this.queue[0]) {
      let deadline = performance.now() + PATIENCE_MS;
      let settling: Promise<unknown> | undefined;
      while (!this.isOvertaken(gesture) && !this.attempt(gesture) && performance.now() < deadline) {
        // A control that is missing once the app has settled will not come, as after a double click that closed it.
        if (gesture.kind !== 'scroll') settling ??= window.lab?.settled().then(() => (deadline = 0));
        await new Promise(requestAnimationFrame);
      }
      // React renders the gesture before the next is tried.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  /** A newer scroll of the same element makes an older one pointless. */
  private isOvertaken(gesture: Gesture): boolean {
    const next = this.queue[1];
    return gesture.kind === 'scroll' && next?.kind === 'scroll' && next.role === gesture.role;
  }

  private attempt(gesture: Gesture): boolean {
    this.repeating = true;
    try {
      return perform(gesture);
    } finally {
      this.repeating = false;
    }
  }
}
