// Who may ask, and how often. Requests and sockets pass the same checks.

import type { IncomingHttpHeaders } from 'node:http';
import { parse } from 'hono/utils/cookie';
import { formatCount } from '../shared/model/text.ts';
import { IDENTITY_HEADER, spellIdentity } from '../shared/service/remote/protocol.ts';
import type { EventLog } from './EventLog.ts';
import { SERVER_LIMITS } from './limits.ts';
import { refusal } from './refusal.ts';
import { findSession, notJoined, type Session } from './sessions.ts';

export class Guard {
  /** A browser sends a host's cookies to all its ports, so each database has a cookie of its own. */
  readonly cookie: string;
  private readonly windows = new Map<string, { readonly since: number; used: number }>();

  constructor(
    private readonly log: EventLog,
    private readonly serverId: string,
  ) {
    this.cookie = `triptych-${serverId}`;
  }

  findSession({ cookie = '' }: IncomingHttpHeaders): Promise<Session | undefined> {
    return this.log.read((db) => findSession(db, parse(cookie, this.cookie)[this.cookie]));
  }

  async admit(headers: IncomingHttpHeaders, access: 'joined' | 'owner'): Promise<Session> {
    const session = await this.findSession(headers);
    if (!session) throw notJoined();
    const claimed = headers[IDENTITY_HEADER];
    if (claimed && claimed !== spellIdentity({ serverId: this.serverId, name: session.person }))
      throw refusal(409, `This browser has joined again, as ${session.person}. Reload to go on.`);
    const isLab = access === 'owner' && session.isOwner;
    this.count(session.person, isLab ? 'labRequests' : 'requests');
    if (access === 'owner' && !isLab) throw refusal(403, 'Only the server’s owner can do that.');
    return session;
  }

  private count(person: string, allowance: 'requests' | 'labRequests'): void {
    const [key, now, { windowMs, [allowance]: most }] = [
      `${allowance} ${person}`,
      performance.now(),
      SERVER_LIMITS,
    ];
    const last = this.windows.get(key);
    const window = last && now - last.since < windowMs ? last : { since: now, used: 0 };
    this.windows.set(key, window);
    if (++window.used > most)
      throw refusal(
        429,
        `A person can make at most ${formatCount(most)} requests in ${windowMs / 1000} seconds.`,
      );
  }
}
