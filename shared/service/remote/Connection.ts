// Keeps a socket to the server open for as long as the page lives. Each new socket resumes from the last
// number heard, so no change is missed and none is heard twice.

import { describe } from '../../model/text.ts';
import { wait } from '../network.ts';
import { call, Refusal, type Wire } from './client.ts';
import {
  HEARTBEAT_MS,
  START_AGAIN,
  type Change,
  type Cursor,
  type Frame,
  type Snapshot,
} from './protocol.ts';

const SILENT_BEATS = 3;
const RETRY_MS = 1000;
const POLICY_VIOLATION = 1008;
const NO_SOCKET =
  'The server answers, but its WebSocket does not connect, so nothing new can be shown. ' +
  'A proxy must pass on the Upgrade and Connection headers.';

export interface Hearer {
  onChange(change: Change): void;
  /** The server could not resume, and this is where things stand. */
  onSnapshot(snapshot: Snapshot): void;
  /** Why there is no connection, or nothing once there is one. */
  onProblem(problem: string | undefined): void;
}

export class Connection {
  private readonly name: string;
  private cursor: Cursor;
  private mustStartAgain = false;
  private waiting: { readonly seq: number; readonly resolve: () => void }[] = [];

  constructor(
    private readonly wire: Wire,
    start: Snapshot,
    private readonly hearer: Hearer,
    private readonly lifetime?: AbortSignal,
  ) {
    this.name = start.name;
    this.cursor = start.cursor;
    void this.run();
  }

  /** Resolves once event `seq` has been heard, or it is plain that it cannot be for now. */
  async heard(seq: number): Promise<void> {
    if (seq > this.cursor.seq) await new Promise<void>((resolve) => this.waiting.push({ seq, resolve }));
  }

  private async run(): Promise<void> {
    for (let isFirst = true; !this.lifetime?.aborted; isFirst = false) {
      try {
        if (!isFirst) await this.prepare();
        const worked = await this.listen();
        // No request went before the first socket, so the whole server may be away. The next round finds out.
        if (!worked && !isFirst) throw new Error(NO_SOCKET);
      } catch (error) {
        this.hearer.onProblem(describe(error));
        this.release(Infinity);
        // At random, so that a class does not come back all at once.
        await wait(RETRY_MS * (0.5 + Math.random()), this.lifetime);
      }
    }
  }

  /** A browser does not say why a socket was refused, so a request goes first, and finds out. */
  private async prepare(): Promise<void> {
    const answer = await call(this.wire, this.mustStartAgain ? 'snapshot' : 'session', {});
    if (answer.name !== this.name)
      throw new Refusal(`This browser has joined again, as ${answer.name}. Reload to go on.`);
    if (!('cursor' in answer)) return;
    this.cursor = answer.cursor;
    this.mustStartAgain = false;
    this.hearer.onSnapshot(answer);
    this.release(Infinity);
  }

  /** Resolves when the socket has ended, with whether the server ever spoke on it. */
  private listen(): Promise<boolean> {
    const url = new URL(`api/events?seq=${this.cursor.seq}&stamp=${this.cursor.stamp}`, this.wire.site);
    url.protocol = url.protocol.replace('http', 'ws');
    const socket = this.wire.openSocket(url);
    let [worked, ended, silence] = [false, false, 0];

    return new Promise((resolve, reject) => {
      const end = (refusal?: string): void => {
        ended = true;
        clearInterval(watch);
        this.lifetime?.removeEventListener('abort', giveUp);
        socket.close();
        if (refusal) reject(new Refusal(refusal));
        else resolve(worked || this.mustStartAgain);
      };
      const giveUp = (): void => end();
      // Beats are counted and not timed, so that a page which has slept does not blame the server.
      const watch = setInterval(() => ++silence > SILENT_BEATS && giveUp(), HEARTBEAT_MS);
      this.lifetime?.addEventListener('abort', giveUp);

      socket.addEventListener('message', ({ data }) => {
        if (ended) return;
        if (!worked) this.hearer.onProblem(undefined);
        [worked, silence] = [true, 0];
        this.hear(JSON.parse(data));
      });
      socket.addEventListener('error', () => {}); // `close` follows.
      socket.addEventListener('close', ({ code, reason }) => {
        if (ended) return;
        this.mustStartAgain = code === START_AGAIN;
        end(code === POLICY_VIOLATION ? reason : undefined);
      });
    });
  }

  private hear(frames: readonly Frame[]): void {
    for (const { seq, stamp, change } of frames) {
      this.cursor = { seq, stamp };
      if (change) this.hearer.onChange(change);
    }
    this.release(this.cursor.seq);
  }

  private release(upTo: number): void {
    for (const { seq, resolve } of this.waiting) if (seq <= upTo) resolve();
    this.waiting = this.waiting.filter(({ seq }) => seq > upTo);
  }
}
