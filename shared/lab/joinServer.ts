// Loaded only with `?store=server`, so that no other page carries the server's client.

import { connectTabs } from '../service/otherTabs.ts';
import { AWAY, browserWire, call, Refusal } from '../service/remote/client.ts';
import { createOwnStorage, NO_CHATS } from '../service/remote/ownStorage.ts';
import { RemoteChatService } from '../service/remote/RemoteChatService.ts';
import type { Source } from './chooseSource.ts';
import { openSaved } from './openSaved.ts';
import { siteRoot } from './siteRoot.ts';

const NO_SERVER =
  'No server answers here. Start one with "npm start -- --server", and open the link that it prints.';
const WHILE_AWAY = `${AWAY} What you type is kept, and this page will catch up by itself.`;

export async function joinServer(
  notify: (notice: string) => void,
  withdraw: (notice: string) => void,
): Promise<Source> {
  const wire = browserWire(siteRoot());
  const start = await call(wire, 'snapshot', {}).catch((cause: unknown) => {
    throw cause instanceof Refusal ? cause : new Error(NO_SERVER, { cause });
  });
  // One for each person, or whoever joined next in this browser would send the last one's unsent messages.
  const name = `triptych-server:${start.name}`;
  const storage = createOwnStorage(await openSaved(name, () => NO_CHATS, notify));

  let shown: string | undefined;
  function onProblem(problem: string | undefined): void {
    const notice = problem === AWAY ? WHILE_AWAY : problem;
    if (notice === shown) return;
    if (notice) notify(notice);
    else if (shown) withdraw(shown);
    shown = notice;
  }

  return {
    where: `On the server, as ${start.name}`,
    isServer: true,
    start: (options) =>
      new RemoteChatService(wire, start, storage, { ...options, tabs: connectTabs(name), onProblem }),
  };
}
