import type { Dataset } from '../model/dataset.ts';
import { openDatabase, type Database } from '../service/database.ts';
import { CLOSED } from '../service/indexedDbStorage.ts';

const PATIENCE = { ticks: 30, tickMs: 100 };

/** A database of the browser's own. Rejects, in our words, if it is missing, newer, or held by another tab. */
export async function openSaved(
  name: string,
  firstData: () => Dataset,
  notify: (notice: string) => void,
  onLate?: (database: Database) => void,
): Promise<Database> {
  const opened = openDatabase(firstData, () => notify(CLOSED), name).catch((error: unknown) => {
    throw explain(error);
  });
  const waiting = new AbortController();
  const database = await Promise.race([opened, seemsHeld(waiting.signal)]).finally(() => waiting.abort());
  void opened.then(askToKeep, () => {});
  if (database) return database;
  void opened.then(onLate, () => {});
  throw new Error('Another tab is holding your saved chats. Close it, then reload.');
}

/**
 * An open that waits behind another tab gets no event, so only time can tell. Time counts only once IndexedDB
 * has answered something else, and in short ticks, so that neither a slow disk nor a busy page is blamed on a tab.
 */
async function seemsHeld(signal: AbortSignal): Promise<undefined> {
  const tick = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PATIENCE.tickMs));
  for (let ticks = 0; ticks < PATIENCE.ticks && !signal.aborted; ticks++) {
    await tick();
    if (ticks > 0 || signal.aborted) continue;
    const probe = indexedDB.deleteDatabase('triptych-never-made');
    await new Promise((answered) =>
      ['success', 'error'].map((type) => probe.addEventListener(type, answered)),
    );
  }
  return undefined;
}

/** Asks the browser not to evict the chats when space runs low. Firefox would put the question to the reader. */
function askToKeep(): void {
  if (!navigator.userAgent.includes('Firefox/')) void navigator.storage?.persist?.().catch(() => {});
}

function explain(error: unknown): Error {
  if (error instanceof DOMException && error.name === 'VersionError') {
    return new Error('Your chats were saved by a newer version of Triptych, and are untouched.');
  }
  return new Error(`IndexedDB is not available${error instanceof DOMException ? ` (${error.name})` : ''}.`);
}
