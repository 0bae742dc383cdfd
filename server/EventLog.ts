// A change and its numbered event are written in one transaction, and announced after the commit.
// Everything takes its turn, so a socket that catches up and then listens can miss nothing in between.

import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { HTTPException } from 'hono/http-exception';
import { sql } from 'kysely';
import type { Change, Cursor } from '../shared/service/remote/protocol.ts';
import { toJson, type Database } from './database/tables.ts';
import { SERVER_LIMITS } from './limits.ts';

export interface Event extends Cursor {
  /** The one person who is to hear of it, if not everyone. */
  readonly person: string | null;
  /** As JSON. Without one, all the data has been replaced. */
  readonly change: string | null;
}

/** Records an event, and gives its number. */
export type Log = (change: Change | 'replaced', person?: string) => Promise<number>;

type Work<T> = (db: Database, log: Log) => Promise<T>;

const GATHER_MS = 50;

export class EventLog {
  private last: Promise<unknown> = Promise.resolve();
  private gathering?: { readonly works: Work<unknown>[]; readonly written: Promise<void> };

  constructor(
    private readonly db: Database,
    private readonly announce: (event: Event) => void,
  ) {}

  read<T>(work: (db: Database) => Promise<T>): Promise<T> {
    const result = this.last.then(() => work(this.db));
    this.last = result.catch(() => {});
    return result;
  }

  write<T>(work: Work<T>): Promise<T> {
    return this.read(async () => {
      const events: Event[] = [];
      const result = await this.db.transaction().execute((db) =>
        work(db, async (change, person) => {
          const event = await append(db, change, person);
          events.push(event);
          return event.seq;
        }),
      );
      for (const event of events) this.announce(event);
      return result;
    });
  }

  /**
   * For writes that are many and not urgent. They share a transaction, and so one wait for the disk,
   * or a message would queue behind each of them. `work` must refuse before it writes anything.
   */
  async writeSoon<T>(work: Work<T>): Promise<T> {
    const { works, written } = (this.gathering ??= this.gather());
    const outcome = new Promise<T>((resolve, reject) =>
      works.push((db, log) =>
        work(db, log).then(resolve, (error: unknown) => {
          if (!(error instanceof HTTPException)) throw error;
          reject(error);
        }),
      ),
    );
    return (await Promise.all([outcome, written]))[0];
  }

  async close(): Promise<void> {
    await this.gathering?.written.catch(() => {});
    await this.read((db) => db.destroy());
  }

  private gather(): NonNullable<EventLog['gathering']> {
    const works: Work<unknown>[] = [];
    const written = sleep(GATHER_MS).then(() => {
      this.gathering = undefined;
      return this.write(async (db, log) => {
        for (const work of works) await work(db, log);
      });
    });
    return { works, written };
  }
}

async function append(db: Database, change: Change | 'replaced', person?: string): Promise<Event> {
  const row = {
    stamp: randomBytes(6).toString('hex'),
    person: person ?? null,
    change: change === 'replaced' ? null : toJson(change),
  };
  const seq = Number((await db.insertInto('events').values(row).executeTakeFirstOrThrow()).insertId);
  const oldest = change === 'replaced' ? seq : seq - SERVER_LIMITS.eventsKept + 1;
  await db.deleteFrom('events').where('seq', '<', oldest).execute();
  return { seq, ...row };
}

export function newestCursor(db: Database): Promise<Cursor> {
  return db
    .selectFrom('events')
    .select(['seq', 'stamp'])
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirstOrThrow();
}

/** What `person` has missed. Nothing if the cursor is too old, is not from this history, or is too far behind. */
export async function eventsSince(
  db: Database,
  { seq, stamp }: Cursor,
  person: string,
): Promise<Event[] | undefined> {
  const known = await db.selectFrom('events').select('stamp').where('seq', '=', seq).executeTakeFirst();
  if (known?.stamp !== stamp) return undefined;
  const missed = db
    .selectFrom('events')
    .where('seq', '>', seq)
    .where((eb) => eb.or([eb('person', 'is', null), eb('person', '=', person)]));
  const { bytes } = await missed
    .select(sql<number>`total(length(cast(change as blob)))`.as('bytes'))
    .executeTakeFirstOrThrow();
  // Half, so that the catching up does not by itself make a slow reader of it.
  return bytes > SERVER_LIMITS.backlogBytes / 2 ? undefined : missed.selectAll().orderBy('seq').execute();
}
