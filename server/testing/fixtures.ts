import 'fake-indexeddb/auto';
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { ROOT } from '../../shared/node/paths.ts';
import { openDatabase } from '../../shared/service/database.ts';
import { call } from '../../shared/service/remote/client.ts';
import { createOwnStorage, NO_CHATS } from '../../shared/service/remote/ownStorage.ts';
import { RemoteChatService } from '../../shared/service/remote/RemoteChatService.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { startServer } from './startServer.ts';

export { joinBy, nodeWire } from '../../shared/node/nodeWire.ts';

// Whatever these make ends with the test.

export const eventually = (check, timeout = 8000) => vi.waitFor(check, { timeout, interval: 10 });

export async function testServer(file?, port?) {
  const server = await startServer(file, port);
  onTestFinished(() => server.close());
  return server;
}

export function scratchFile(name = 'chat.db') {
  const folder = mkdtempSync(join(tmpdir(), 'triptych-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export async function serverProcess(file, port = 0) {
  const jiti = join(ROOT, 'node_modules/jiti/lib/jiti-cli.mjs');
  const child = fork(jiti, [join(import.meta.dirname, 'child.ts'), file, String(port)], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let complaint = '';
  child.stderr.on('data', (text) => (complaint += text));
  const ended = once(child, 'close');
  const kill = () => (child.kill('SIGKILL'), ended);
  onTestFinished(kill);
  const [said] = await Promise.race([
    once(child, 'message'),
    ended.then(() => Promise.reject(new Error(complaint))),
  ]);
  return { ...said, kill, stop: () => (child.send('stop'), ended) };
}

export function withLimits(limits) {
  const usual = { ...SERVER_LIMITS };
  Object.assign(SERVER_LIMITS, limits);
  onTestFinished(() => void Object.assign(SERVER_LIMITS, usual));
}

/** A page of someone who has joined: the real service, and what it has told its app. */
export async function openPage(wire, storageName = randomUUID()) {
  const storage = createOwnStorage(
    await openDatabase(
      () => NO_CHATS,
      () => {},
      storageName,
    ),
  );
  const lifetime = new AbortController();
  onTestFinished(() => lifetime.abort());
  const page = { wire, storageName, events: [], messages: new Map(), problem: undefined, restarts: 0 };
  const service = new RemoteChatService(wire, await call(wire, 'snapshot', {}), storage, {
    lifetime: lifetime.signal,
    onProblem: (problem) => (page.problem = problem),
    onReplaced: () => page.restarts++,
  });
  service.subscribe((event) => {
    page.events.push(event);
    if (event.message) page.messages.set(event.message.id, event.message);
  });
  return Object.assign(page, {
    service,
    close: () => lifetime.abort(),
    statusOf: (content) =>
      [...page.messages.values()]
        .filter((m) => m.content === content)
        .map((m) => m.status)
        .join(),
    idOf: (content) => [...page.messages.values()].find((m) => m.content === content).id,
  });
}

export async function historyOf(wire, chatId) {
  const pages = [await call(wire, 'messages', { chatId })];
  while (pages[0].older) pages.unshift(await call(wire, 'messages', { chatId, before: pages[0].older }));
  return pages.flatMap(({ messages }) => messages);
}

/** Every row of every table, to show that a request stored nothing. */
export function dump(server) {
  const tables = ['server', 'people', 'sessions', 'chats', 'messages', 'marks', 'events'];
  return server.events.read((db) =>
    Promise.all(tables.map((table) => db.selectFrom(table).selectAll().execute())),
  );
}
