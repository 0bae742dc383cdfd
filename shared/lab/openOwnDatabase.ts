import type { Database } from '../service/database.ts';
import { copyOwnData, NO_CHATS } from '../service/remote/ownStorage.ts';
import type { Snapshot } from '../service/remote/protocol.ts';
import { openSaved } from './openSaved.ts';

/** One for each person on each server's database, or whoever joined next would find the last one's drafts. */
export async function openOwnDatabase(
  { serverId, name, isFromVersion1 }: Snapshot,
  notify: (notice: string) => void,
): Promise<Database> {
  const database = await openSaved(`triptych-server-${serverId}:${name}`, () => NO_CHATS, notify);
  if (isFromVersion1)
    await takeOver(`triptych-server:${name}`, database).catch(() =>
      notify('Your earlier drafts could not be opened, and are untouched. Close other tabs, then reload.'),
    );
  return database;
}

/** The old database goes only once all of it has been copied. */
async function takeOver(oldName: string, database: Database): Promise<void> {
  // Firefox 125 cannot list them. There, a missing one is made empty, and deleted again.
  const existing = await indexedDB.databases?.();
  if (existing?.every(({ name }) => name !== oldName)) return;
  const old = await openSaved(
    oldName,
    () => NO_CHATS,
    () => {},
  );
  await copyOwnData(old, database).finally(() => old.close());
  indexedDB.deleteDatabase(oldName);
}
