// While a server runs, its database is in WAL mode: commits go to a `-wal` file beside it, and a backup can read
// at the same time. A server starts and stops with the database to itself, and leaves it as one whole file.

import { randomInt } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { Kysely, Migrator, SqliteDialect, type SqliteDatabase, type SqliteStatement } from 'kysely';
import Sqlite from 'libsql';
import { describe } from '../../shared/model/text.ts';
import { codeOf } from '../../shared/node/codeOf.ts';
import { APPLICATION_ID, checkFile } from './checkFile.ts';
import { migrations } from './migrations.ts';
import type { Database } from './tables.ts';

export const IN_MEMORY = ':memory:';
/** A database holds the links, so no other user may read it. */
export const OWNER_ONLY = 0o600;
export const WAIT_FOR_OTHERS = 'pragma busy_timeout = 30000';
/**
 * In WAL mode every connection holds a shared lock until it closes, so this fails while another server runs.
 * The system lets go of a lock when its process ends, so a crash leaves none behind.
 */
const LOCK_OTHERS_OUT = 'pragma locking_mode = exclusive; begin exclusive; commit';

/** Opens `file` for this server alone, and brings it up to date. A file that is refused is left as it was. */
export async function openDatabase(file: string): Promise<Database> {
  let sqlite: Sqlite.Database | undefined;
  try {
    if (file !== IN_MEMORY) {
      checkFile(file);
      appendFileSync(file, '', { mode: OWNER_ONLY });
    }
    sqlite = new Sqlite(file);
    sqlite.exec(LOCK_OTHERS_OUT);
    checkPages(sqlite);
    // With `full`, a commit has reached the disk before anyone is told of it. Out of WAL mode, what follows goes
    // straight into the file's header, where `checkFile` will look for it.
    sqlite.exec('pragma synchronous = full; pragma journal_mode = delete');
    sqlite.exec(`pragma application_id = ${APPLICATION_ID}; pragma schema_version = ${randomInt(2 ** 30)}`);
    const db: Database = new Kysely({ dialect: new SqliteDialect({ database: adapt(sqlite, file) }) });

    // Kysely makes no transaction for SQLite's migrations, and half a step could never be finished.
    sqlite.exec('begin');
    const { error } = await new Migrator({
      db,
      provider: { getMigrations: async () => migrations },
    }).migrateToLatest();
    if (error) throw error;
    sqlite.exec('commit; pragma locking_mode = normal; pragma journal_mode = wal; select 1 from server');
    return db;
  } catch (cause) {
    sqlite?.close();
    throw new Error(`Cannot use the database ${file}: ${explain(cause)}`, { cause });
  }
}

export function checkPages(sqlite: Sqlite.Database): void {
  if (JSON.stringify(sqlite.prepare('pragma quick_check(1)').raw().all()) !== '[["ok"]]') throw damaged();
}

function damaged(): Error {
  return new Error('it is damaged, and is untouched. Restore a backup, or choose another file with --db.');
}

export function explain(error: unknown): string {
  const code = codeOf(error);
  if (code.startsWith('SQLITE_BUSY')) return 'it is in use by another server, or by a backup.';
  if (/^(SQLITE_FULL|SQLITE_IOERR_WRITE|ENOSPC)/.test(code)) return 'the disk is out of space.';
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged().message;
  if (code === 'ENOENT') return 'its folder does not exist.';
  return code === 'EISDIR' ? 'it is a folder.' : describe(error);
}

/** Kysely prepares a statement for every query, and libsql frees one only when it is collected. So they are kept. */
function adapt(sqlite: Sqlite.Database, file: string): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  return {
    get inTransaction() {
      return sqlite.inTransaction;
    },
    prepare(query) {
      const statement = statements.get(query) ?? sqlite.prepare(query);
      statements.set(query, statement);
      return statement;
    },
    close: () => close(sqlite, file),
  };
}

function close(sqlite: Sqlite.Database, file: string): void {
  try {
    sqlite.exec(`${WAIT_FOR_OTHERS}; ${LOCK_OTHERS_OUT}`);
    // libsql closes only once every statement has been collected. This leaves one whole, unlocked file now.
    sqlite.exec('pragma locking_mode = normal; pragma journal_mode = delete; select 1 from server');
  } catch (cause) {
    throw new Error(
      `Cannot close the database ${file}: ${explain(cause)} Nothing is lost, but the newest messages are in ` +
        `${file}-wal. Keep the two files together until the server has started again.`,
      { cause },
    );
  } finally {
    sqlite.close();
  }
}
