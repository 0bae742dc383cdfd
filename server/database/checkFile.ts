// What can be told of a database from its bytes. SQLite is not asked, because it may write to any file that it
// opens, and applies whatever write-ahead log (`-wal`) lies beside it.
// The offsets are from https://sqlite.org/fileformat.html.

import { closeSync, existsSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { VERSION } from './migrations.ts';

/** "Trip", in the place that SQLite's header has for the program that a file belongs to. */
export const APPLICATION_ID = 0x54726970;

const HEADER = { length: 100, journalMode: 18, schemaVersion: 40, userVersion: 60, applicationId: 68 };
const LOG = { headerLength: 32, pageSize: 8, frameHeaderLength: 24 };
const WAL_MODE = 2;

/** Throws unless `file` is missing, empty or a database that this version can use, with no log but its own. */
export function checkFile(file: string): void {
  const exists = existsSync(file);
  const header = exists ? readBytes(file, 0, HEADER.length) : Buffer.alloc(0);
  if (header.length > 0) checkHeader(header);
  const log = `${exists ? realpathSync(file) : file}-wal`;
  if (statSync(log, { throwIfNoEntry: false })?.size && !isLogOf(header, log))
    throw new Error(
      `${log} holds the last changes to another database, or to another copy of this one. Both files are ` +
        'untouched. If you are restoring a backup, move the -wal file away.',
    );
}

function checkHeader(header: Buffer): void {
  if (!isHeader(header) || header.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID)
    throw new Error('it is not a Triptych database, and is untouched. Choose another file with --db.');
  if (header.readUInt32BE(HEADER.userVersion) > VERSION)
    throw new Error('it was written by a newer version of Triptych, and is untouched.');
}

/**
 * Only the file of a server that is running or has crashed is in WAL mode, so a backup has no log. And each run of
 * a server gives the file a random schema version, which the log repeats wherever it holds a copy of the header.
 */
function isLogOf(header: Buffer, log: string): boolean {
  if (header[HEADER.journalMode] !== WAL_MODE) return false;
  const logged = headerIn(log) ?? header;
  return logged.readUInt32BE(HEADER.schemaVersion) === header.readUInt32BE(HEADER.schemaVersion);
}

/** A log is a row of frames. Each holds one page of the database, and page 1 starts with the header. */
function headerIn(log: string): Buffer | undefined {
  const start = readBytes(log, 0, LOG.headerLength);
  if (start.length < LOG.headerLength) return undefined;
  const frameLength = LOG.frameHeaderLength + start.readUInt32BE(LOG.pageSize);
  for (let at = LOG.headerLength, { size } = statSync(log); at < size; at += frameLength) {
    const frame = readBytes(log, at, LOG.frameHeaderLength + HEADER.length);
    const page = frame.subarray(LOG.frameHeaderLength);
    if (isHeader(page) && frame.readUInt32BE(0) === 1) return page;
  }
  return undefined;
}

function isHeader(bytes: Buffer): boolean {
  return bytes.length === HEADER.length && bytes.toString('latin1', 0, 15) === 'SQLite format 3';
}

function readBytes(file: string, position: number, length: number): Buffer {
  const [descriptor, bytes] = [openSync(file, 'r'), Buffer.alloc(length)];
  try {
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  } finally {
    closeSync(descriptor);
  }
}
