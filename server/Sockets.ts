// The open sockets. Each hears every event that is its person's to hear, in order, or is closed:
// its page then resumes from the last one that it heard.

import type { WebSocket } from 'ws';
import { HEARTBEAT_MS, START_AGAIN, type Cursor } from '../shared/service/remote/protocol.ts';
import type { Event } from './EventLog.ts';
import { MB, SERVER_LIMITS } from './limits.ts';
import type { Session } from './sessions.ts';

const SILENT_BEATS = 3;
/** Longer than Node lets a request take to arrive. */
const REMEMBER_ENDED_MS = 600_000;
const [GOING_AWAY, POLICY_VIOLATION] = [1001, 1008];

interface Reader {
  readonly session: Session;
  silence: number;
}

export class Sockets {
  private readonly readers = new Map<WebSocket, Reader>();
  private readonly ended = new Set<string>();
  private readonly heart = setInterval(() => this.beat(), HEARTBEAT_MS).unref();
  /** Events that are committed and not yet sent. Under load, many go out in one frame. */
  private unsent: Event[] = [];
  private newest: Cursor | undefined;

  readonly announce = (event: Event): void => {
    if (this.unsent.push(event) === 1) setImmediate(() => this.flush());
  };

  /** `missed` leads from the socket's cursor up to `newest`, if anything can. */
  add(socket: WebSocket, session: Session, missed: readonly Event[] | undefined, newest: Cursor): void {
    this.flush();
    this.newest = newest;
    if (this.hasEnded(session)) return this.drop(socket, GOING_AWAY);
    const own = [...this.readers.values()].filter((reader) => reader.session.person === session.person);
    if (own.length >= SERVER_LIMITS.sockets)
      return socket.close(
        POLICY_VIOLATION,
        `A person can have at most ${SERVER_LIMITS.sockets} sockets, one for each open page. Close some pages.`,
      );
    if (!missed) return socket.close(START_AGAIN);
    if (socket.readyState !== socket.OPEN) return;

    const reader = { session, silence: 0 };
    this.readers.set(socket, reader);
    socket.on('pong', () => (reader.silence = 0));
    socket.on('close', () => this.readers.delete(socket));
    socket.on('message', () => this.drop(socket, POLICY_VIOLATION, 'This socket only sends.'));
    this.send(socket, framesOf([...missed, newest]));
  }

  /** Closes the sockets of the sessions with these hashes, and any that is still being opened. */
  endSessions(hashes: readonly string[]): void {
    for (const hash of hashes) {
      this.ended.add(hash);
      setTimeout(() => this.ended.delete(hash), REMEMBER_ENDED_MS).unref();
    }
    for (const [socket, { session }] of this.readers)
      if (this.hasEnded(session)) this.drop(socket, GOING_AWAY);
  }

  /** For a session that was let in a moment ago. */
  hasEnded({ hash }: Session): boolean {
    return this.ended.has(hash);
  }

  close(): void {
    clearInterval(this.heart);
    this.readers.clear();
  }

  private flush(): void {
    const events = this.unsent;
    this.unsent = [];
    const last = events.at(-1);
    if (!last) return;
    this.newest = { seq: last.seq, stamp: last.stamp };
    const isReplaced = events.some(({ change }) => change === null);
    const singledOut = new Set(events.map(({ person }) => person));
    const forEveryone = framesOf(events.filter(({ person }) => person === null));

    for (const [socket, { session }] of this.readers) {
      if (isReplaced) this.drop(socket, START_AGAIN);
      else if (singledOut.has(session.person))
        this.send(
          socket,
          framesOf(events.filter(({ person }) => person === null || person === session.person)),
        );
      else if (singledOut.has(null)) this.send(socket, forEveryone);
    }
  }

  /** A page cannot see a ping, so it gets a frame too. That also moves its cursor past other people's events. */
  private beat(): void {
    for (const [socket, reader] of this.readers) {
      if (++reader.silence > SILENT_BEATS) socket.terminate();
      else if (this.newest) {
        socket.ping();
        this.send(socket, framesOf([this.newest]));
      }
    }
  }

  private send(socket: WebSocket, frames: Buffer): void {
    const { backlogBytes } = SERVER_LIMITS;
    if (socket.bufferedAmount <= backlogBytes) socket.send(frames, { binary: false });
    else
      this.drop(
        socket,
        POLICY_VIOLATION,
        `This page fell more than ${backlogBytes / MB} MB behind the server.`,
      );
  }

  private drop(socket: WebSocket, code: number, reason?: string): void {
    this.readers.delete(socket);
    socket.close(code, reason);
    // One that does not read would never answer the closing, and would keep its backlog.
    setTimeout(() => socket.terminate(), HEARTBEAT_MS).unref();
  }
}

/** The changes are JSON already, and are not parsed only to be written again. */
function framesOf(events: readonly (Cursor & Partial<Event>)[]): Buffer {
  const frames = events.map(
    ({ seq, stamp, change }) => `{"seq":${seq},"stamp":"${stamp}"${change ? `,"change":${change}` : ''}}`,
  );
  return Buffer.from(`[${frames.join(',')}]`);
}
