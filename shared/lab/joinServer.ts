// Loaded only with `?store=server`, so that no other page carries the server's client.

import { connectTabs } from '../service/otherTabs.ts';
import { AWAY, browserWire, call, type Wire } from '../service/remote/client.ts';
import { createOwnStorage } from '../service/remote/ownStorage.ts';
import { IDENTITY_HEADER, spellIdentity, type Identity } from '../service/remote/protocol.ts';
import { RemoteChatService } from '../service/remote/RemoteChatService.ts';
import type { Source } from './chooseSource.ts';
import { firstSnapshot } from './firstSnapshot.ts';
import { openOwnDatabase } from './openOwnDatabase.ts';
import { siteRoot } from './siteRoot.ts';

const WHILE_AWAY = `${AWAY} What you type is kept, and this page will catch up by itself.`;

export async function joinServer(
  notify: (notice: string) => void,
  withdraw: (notice: string) => void,
): Promise<Source> {
  let shown: string | undefined;
  function onProblem(problem: string | undefined): void {
    const notice = problem === AWAY ? WHILE_AWAY : problem;
    if (notice === shown) return;
    if (notice) notify(notice);
    else if (shown) withdraw(shown);
    shown = notice;
  }

  const anyonesWire = browserWire(siteRoot());
  const start = await firstSnapshot(anyonesWire, onProblem);
  const wire = onlyAs(start, anyonesWire);
  const database = await openOwnDatabase(start, notify);
  const [storage, tabs] = [createOwnStorage(database), connectTabs(database.name)];

  // On a shared computer, no other tab should go on showing the chats.
  const signedOut = new BroadcastChannel(`${database.name}:signed-out`);
  const leave = (): void => location.replace(`${wire.site}server/?signed-out`);
  signedOut.addEventListener('message', leave);

  async function signOut(): Promise<void> {
    await call(wire, 'signOut', {});
    signedOut.postMessage(null);
    leave();
  }

  return {
    where: `On the server, as ${start.name}`,
    server: { peoplePage: start.isOwner ? `${wire.site}server/people.html` : undefined, signOut },
    start: (options) => new RemoteChatService(wire, start, storage, { ...options, tabs, onProblem }),
  };
}

/** The server refuses this wire's requests once the browser's session is anyone else's. */
function onlyAs(identity: Identity, wire: Wire): Wire {
  return {
    ...wire,
    fetch(url, request) {
      const headers = new Headers(request.headers);
      headers.set(IDENTITY_HEADER, spellIdentity(identity));
      return wire.fetch(url, { ...request, headers });
    },
  };
}
