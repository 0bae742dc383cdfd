import { describe } from '../model/text.ts';
import { wait } from '../service/network.ts';
import { call, Refusal, type Wire } from '../service/remote/client.ts';
import type { Snapshot } from '../service/remote/protocol.ts';

const NO_SERVER =
  'No server answers here. Start one with "npm start -- --server", and open the link that it prints.';
const RETRY_MS = 1000;
/** How hosts that only serve files answer a POST. */
const FILES_ONLY = [404, 405, 501];
const COME_BACK_LATER = [408, 429];

/** Asks until the server answers. Rejects only if waiting cannot help: there is no server, or it has said no. */
export async function firstSnapshot(
  wire: Wire,
  onProblem: (problem: string | undefined) => void,
): Promise<Snapshot> {
  for (;;) {
    let answer: Response | undefined;
    try {
      const watched: Wire = { ...wire, fetch: async (url, request) => (answer = await fetch(url, request)) };
      const snapshot = await call(watched, 'snapshot', {});
      onProblem(undefined);
      return snapshot;
    } catch (cause) {
      if (answer && !mayPass(answer)) {
        const isRefused = cause instanceof Refusal && !answer.ok && !FILES_ONLY.includes(answer.status);
        throw isRefused ? cause : new Error(NO_SERVER, { cause });
      }
      onProblem(describe(cause));
      // At random, so that a class does not come back all at once.
      await wait(RETRY_MS * (0.5 + Math.random()));
    }
  }
}

function mayPass({ ok, status, headers }: Response): boolean {
  // JSON that was cut off came from a server. A page came from a host that answers every address with one.
  if (ok) return !!headers.get('content-type')?.includes('json');
  return COME_BACK_LATER.includes(status) || (status >= 500 && !FILES_ONLY.includes(status));
}
