import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import Sqlite from 'libsql';
import { checkFile } from './checkFile.ts';
import { checkPages, explain, OWNER_ONLY, WAIT_FOR_OTHERS } from './open.ts';

/** Writes all that has been committed to `file` into one new file, whether its server runs, stopped or crashed. */
export function backUp(file: string, copy: string): void {
  // The copy gets its name only once it is whole, so that half of one cannot pass for a backup.
  const partial = `${copy}.${randomUUID()}.partial`;
  let sqlite: Sqlite.Database | undefined;
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.size) throw new Error('there is no such database.');
    const taken = [copy, `${copy}-wal`].find((path) => existsSync(path));
    if (taken) throw new Error(`${taken} exists already, and is untouched. Choose another name with --to.`);
    checkFile(file);
    sqlite = new Sqlite(`${pathToFileURL(file).href}?mode=ro`);
    sqlite.exec(WAIT_FOR_OTHERS);
    checkPages(sqlite);
    writeFileSync(partial, '', { mode: OWNER_ONLY });
    sqlite.prepare('vacuum into ?').run(partial);
    writeFileSync(partial, '', { flag: 'a', flush: true });
    renameSync(partial, copy);
  } catch (cause) {
    for (const path of [partial, `${partial}-journal`]) if (existsSync(path)) rmSync(path);
    throw new Error(`Cannot back up ${file} to ${copy}: ${explain(cause)}`, { cause });
  } finally {
    sqlite?.close();
  }
}
