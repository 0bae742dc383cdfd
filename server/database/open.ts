import { closeSync, openSync, readSync } from 'node:fs';
import { Kysely, Migrator, SqliteDialect, type SqliteDatabase, type SqliteStatement } from 'kysely';
import Sqlite from 'libsql';
import { describe } from '../../shared/model/text.ts';
import { codeOf } from '../../shared/node/codeOf.ts';
import { migrations, VERSION } from './migrations.ts';
import type { Database } from './tables.ts';

/** "Trip", in the place that SQLite's header has for the program that a file belongs to. */
const APPLICATION_ID = 0x54726970;
export const IN_MEMORY = ':memory:';

/** Opens `file` for this process alone, and brings it up to date. A file that is refused is left as it was. */
export async function openDatabase(file: string): Promise<Database> {
  let sqlite: Sqlite.Database | undefined;
  try {
    if (file !== IN_MEMORY) checkHeader(file);
    sqlite = new Sqlite(file);
    // The system holds this lock for as long as the process lives, so a crash leaves none behind.
    sqlite.exec('pragma locking_mode = exclusive; begin exclusive; commit');
    if (JSON.stringify(sqlite.prepare('pragma quick_check(1)').raw().all()) !== '[["ok"]]') throw damaged();
    // With `full`, a commit has reached the disk before anyone is told of it.
    sqlite.exec(
      `pragma application_id = ${APPLICATION_ID}; pragma journal_mode = wal; pragma synchronous = full`,
    );
    const db: Database = new Kysely({ dialect: new SqliteDialect({ database: adapt(sqlite) }) });

    // Kysely makes no transaction for SQLite's migrations, and half a step could never be finished.
    sqlite.exec('begin');
    const { error } = await new Migrator({
      db,
      provider: { getMigrations: async () => migrations },
    }).migrateToLatest();
    if (error) throw error;
    // The checkpoint puts the version into the file's header, where an older release will look for it.
    sqlite.exec('commit; pragma wal_checkpoint(truncate)');
    return db;
  } catch (cause) {
    sqlite?.close();
    throw new Error(`Cannot use the database ${file}: ${explain(cause)}`, { cause });
  }
}

/** Read as plain bytes, because SQLite may write to any file that it opens. Makes the file if it is missing. */
function checkHeader(file: string): void {
  const header = Buffer.alloc(100);
  const descriptor = openSync(file, 'a+', 0o600); // It holds the links, so no other user may read it.
  const length = readSync(descriptor, header, 0, header.length, 0);
  closeSync(descriptor);
  if (length === 0) return;
  if (header.toString('latin1', 0, 15) !== 'SQLite format 3' || header.readUInt32BE(68) !== APPLICATION_ID)
    throw new Error('it is not a Triptych database, and is untouched. Choose another file with --db.');
  if (header.readUInt32BE(60) > VERSION)
    throw new Error('it was written by a newer version of Triptych, and is untouched.');
}

function damaged(): Error {
  return new Error('it is damaged, and is untouched. Restore a backup, or choose another file with --db.');
}

function explain(error: unknown): string {
  const code = codeOf(error);
  if (code.startsWith('SQLITE_BUSY')) return 'it is in use by another server.';
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged().message;
  if (code === 'ENOENT') return 'its folder does not exist.';
  return code === 'EISDIR' ? 'it is a folder.' : describe(error);
}

/** Kysely prepares a statement for every query, and libsql frees one only when it is collected. So they are kept. */
function adapt(sqlite: Sqlite.Database): SqliteDatabase {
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
    close() {
      // libsql closes only once every statement has been collected. This leaves one whole, unlocked file now.
      sqlite.exec('pragma journal_mode = delete; pragma locking_mode = normal; select 1 from server');
      sqlite.close();
    },
  };
}
