// The apps in Watch or Try, together: it hosts their frames, mirrors between them, and drives their labs.

import { chatter } from '../../shared/lab/chatter.ts';
import type { NetworkChange } from '../../shared/lab/conditions.ts';
import { demoChats } from '../../shared/lab/demoChats.ts';
import { recipientOf, stream, type StreamOutcome, type StreamPlan } from '../../shared/lab/stream.ts';
import { placeAt } from '../../shared/model/place.ts';
import type { Gesture, UserGesture } from '../frame/gestures.ts';
import { PATIENCE_MS, type Controls, type Host } from '../frame/Host.ts';
import { Pane, type Reading } from './Pane.ts';

const SCROLL_PAUSE_MS = 400;
/** In a stream, readings are published this seldom, to leave the thread to the apps. */
const STREAM_PUBLISH_MS = 250;

export interface Switches {
  readonly mirror: boolean;
  readonly outlines: boolean;
  readonly state: boolean;
  readonly network: NetworkChange;
}

export class Stage {
  readings: Readonly<Record<string, Reading>> = {};
  private onNetworkSet?: (network: NetworkChange) => void;
  private readonly panes = new Map<string, Pane>();
  private readonly listeners = new Set<() => void>();
  private leader?: Pane;
  private now = Date.now();
  private received = 0;
  private wheeledAt = 0;
  private ledAt = 0;
  private publishing = false;
  private streams = 0;
  private pauses = 0;
  /** When the reader first did something that every app should repeat. */
  private firstActedAt = Infinity;

  constructor(private switches: Switches) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly host = (app: string, controls: Controls): Host => {
    const pane = new Pane(controls);
    this.panes.set(app, pane);
    // Until now there was no frame to hold the reader's gestures for it.
    const hasMissedSome = this.firstActedAt < Infinity;
    return {
      now: () => this.now,
      outlines: () => this.switches.outlines,
      leads: () => pane === this.leader,
      touched: (eventType) => this.notePresence(pane, eventType),
      gestured: (gesture, now) => this.noteGesture(pane, gesture, now),
      networkSet: (change) => {
        const { network } = this.switches;
        const {
          latencyMs = network.latencyMs,
          jitterMs = network.jitterMs,
          offline = network.offline,
        } = change;
        this.switches = { ...this.switches, network: { latencyMs, jitterMs, offline } };
        this.onNetworkSet?.(this.switches.network);
      },
      trace: (entry) => {
        pane.trace(entry);
        this.publish();
      },
      committed: (renders, rerenders) => {
        pane.committed(renders, rerenders);
        this.publish();
      },
      started: (holders) => {
        pane.holders = holders;
        const isLate = hasMissedSome || performance.now() - this.firstActedAt > PATIENCE_MS;
        pane.reading = { ...pane.reading, isLate };
        this.publish();
        controls.setNetwork(this.switches.network);
      },
    };
  };

  /** `onNetworkSet` hears when the network is set in one app's lab, so that the switches can follow. */
  set(switches: Switches, onNetworkSet?: (network: NetworkChange) => void): void {
    this.onNetworkSet = onNetworkSet;
    this.switches = switches;
    for (const { controls } of this.panes.values()) controls.setNetwork(switches.network);
    this.publish();
  }

  /** One message goes to the open chat, if there is one. More are spread over the demo chats. */
  receive(count: number): void {
    const open = this.openChatId();
    const chatIds = count === 1 && open ? [open] : demoChats().chats.map(({ id }) => id);
    const messages = Array.from({ length: count }, () => chatter(this.received++, chatIds));
    this.inAll({ kind: 'receive', messages });
  }

  /** One schedule feeds every pane, so that all get the same messages in the same order. */
  async stream(plan: StreamPlan): Promise<StreamOutcome> {
    const chatIds = demoChats().chats.map(({ id }) => id);
    this.begin();
    this.streams++;
    try {
      return await stream(plan, async (number) => {
        if (this.pauses > 0) return;
        const open = this.openChatId();
        const others = chatIds.filter((id) => id !== open);
        // The open chat gets every tenth message, which would otherwise always be the same line.
        const message = chatter(number + Math.floor(number / 10), [recipientOf(number, open, others)]);
        const numbered = { ...message, content: `${message.content} (${++this.received})` };
        // Without mirroring, the open chat may exist in one app only. So it is a failure only if all refuse.
        await Promise.any([...this.panes.values()].map(({ controls }) => controls.receive(numbered))).catch(
          ({ errors }: AggregateError) => Promise.reject(errors[0]),
        );
      });
    } finally {
      this.streams--;
    }
  }

  sampleRates(): void {
    const now = performance.now();
    for (const pane of this.panes.values()) pane.sample(now);
    this.publish();
  }

  goBack(): void {
    this.inAll({ kind: 'back' });
  }

  /** Starts an interaction: the clock moves on, and the traces are emptied. */
  begin(now = Date.now()): void {
    this.now = now;
    for (const pane of this.panes.values()) pane.begin(this.switches.state);
    this.publish();
  }

  private openChatId(): string | undefined {
    const pane = this.leader ?? [...this.panes.values()][0];
    return placeAt(pane?.controls.hash().slice(1) ?? '').chatId;
  }

  /**
   * Skips a stream's messages until every pane has followed. Otherwise a message could come after a click in one
   * app and before it in another, and they would disagree for good on its place, or on whether it was read.
   */
  private async pauseStream(): Promise<void> {
    if (this.streams === 0) return;
    this.pauses++;
    await Promise.allSettled([...this.panes.values()].map(({ controls }) => controls.caughtUp()));
    this.pauses--;
  }

  private inAll(gesture: Gesture): void {
    this.firstActedAt = Math.min(this.firstActedAt, performance.now());
    this.begin();
    for (const { controls } of this.panes.values()) controls.repeat(gesture);
    void this.pauseStream();
  }

  private notePresence(pane: Pane, eventType: string): void {
    // A scroll glides on, so a pointer that only passes over another frame must not take the lead from it.
    if (eventType !== 'pointerover') this.ledAt = performance.now();
    else if (performance.now() - this.ledAt < SCROLL_PAUSE_MS) return;
    this.leader = pane;
    if (eventType !== 'wheel') return;
    if (performance.now() - this.wheeledAt > SCROLL_PAUSE_MS) this.begin();
    this.wheeledAt = performance.now();
  }

  private noteGesture(pane: Pane, gesture: UserGesture, now?: number): void {
    this.leader = pane;
    if (gesture.kind !== 'scroll') this.begin(now);
    if (!this.switches.mirror) return;
    this.firstActedAt = Math.min(this.firstActedAt, performance.now());
    for (const other of this.panes.values()) if (other !== pane) other.controls.repeat(gesture);
    // Typing and scrolling come to the same, whichever messages arrive in between.
    if (gesture.kind !== 'input' && gesture.kind !== 'scroll') void this.pauseStream();
  }

  /** At most once a frame, however much the apps report. */
  private publish(): void {
    if (this.publishing) return;
    this.publishing = true;
    const tell = (): void => {
      this.publishing = false;
      this.readings = Object.fromEntries(
        [...this.panes].map(([app, pane]) => [app, pane.read(this.switches.state)]),
      );
      for (const listener of this.listeners) listener();
    };
    if (this.streams > 0) setTimeout(tell, STREAM_PUBLISH_MS);
    else requestAnimationFrame(tell);
  }
}
