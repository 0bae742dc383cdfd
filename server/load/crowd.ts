// Many people at once. Each has a chat open, keeps a replica and reports what they read, by the page's own code.

import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { quantile } from 'simple-statistics';
import { joinBy } from '../../shared/node/nodeWire.ts';
import { call, type Wire } from '../../shared/service/remote/client.ts';
import { Connection } from '../../shared/service/remote/Connection.ts';
import { FIRST_CLIENT_ID, type Change } from '../../shared/service/remote/protocol.ts';
import { ReadReports } from '../../shared/service/remote/ReadReports.ts';
import { Replica } from '../../shared/service/remote/Replica.ts';
import { leanWire } from './leanWire.ts';
import type { Host } from './withHost.ts';

const STRAGGLERS_MS = 10_000;
const TEXT = 'A message about as long as those that people write to each other in a chat.';

export interface Load {
  readonly people: number;
  readonly perSecond: number;
  readonly seconds: number;
}

export interface Outcome {
  /** Messages that someone did not get exactly once. */
  readonly lost: number;
  readonly medianMs: number;
  readonly p99Ms: number;
  readonly peakMB: number;
  /** Shares of one core. */
  readonly serverCpu: number;
  readonly crowdCpu: number;
}

interface Person {
  readonly wire: Wire;
  readonly chatId: string;
}

export async function runCrowd(host: Host, { people, perSecond, seconds }: Load): Promise<Outcome> {
  const messages = Array.from({ length: perSecond * seconds }, () => ({
    dueAt: 0,
    heard: 0,
    tookMs: Infinity,
  }));
  const end = new AbortController();
  setMaxListeners(0, end.signal);
  const crowd: Person[] = [];
  for (let index = 0; index < people; index++)
    crowd.push(
      await enter(host, index, end.signal, (id) => {
        const message = messages[id - FIRST_CLIENT_ID];
        if (message && ++message.heard === people) message.tookMs = performance.now() - message.dueAt;
      }),
    );

  const [before, ownBefore, start] = [await host.usage(), process.resourceUsage(), performance.now()];
  // A message is timed from when it was due, so a slow server cannot flatter itself by slowing its senders.
  for (const [index, message] of messages.entries()) {
    message.dueAt = start + (index * 1000) / perSecond;
    if (message.dueAt > performance.now()) await sleep(message.dueAt - performance.now());
    const sender = crowd[index % people];
    if (sender)
      call(sender.wire, 'send', { id: FIRST_CLIENT_ID + index, chatId: sender.chatId, content: TEXT }).catch(
        () => {}, // It is counted as lost.
      );
  }
  const deadline = performance.now() + STRAGGLERS_MS;
  while (messages.some(({ heard }) => heard < people) && performance.now() < deadline) await sleep(50);
  const [after, elapsedMs] = [await host.usage(), performance.now() - start];
  end.abort();

  const cpuMs = (usage: NodeJS.ResourceUsage): number => (usage.userCPUTime + usage.systemCPUTime) / 1000;
  const times = messages.map(({ tookMs }) => Math.min(tookMs, elapsedMs));
  return {
    lost: messages.filter(({ heard }) => heard !== people).length,
    medianMs: quantile(times, 0.5),
    p99Ms: quantile(times, 0.99),
    peakMB: (after.maxRSS * 1024) / 1e6,
    serverCpu: (cpuMs(after) - cpuMs(before)) / elapsedMs,
    crowdCpu: (cpuMs(process.resourceUsage()) - cpuMs(ownBefore)) / elapsedMs,
  };
}

async function enter(
  host: Host,
  index: number,
  lifetime: AbortSignal,
  onMessage: (id: number) => void,
): Promise<Person> {
  const wire = leanWire(await joinBy(host.inviteLink, `Person ${index + 1}`));
  const snapshot = await call(wire, 'snapshot', {});
  const chatId = snapshot.chats[index % snapshot.chats.length]?.id ?? '';
  const replica = new Replica(snapshot);
  const reports = new ReadReports(() =>
    Promise.all(replica.unreported().map((mark) => call(wire, 'mark', mark))),
  );
  function onChange(change: Change): void {
    if (replica.apply(change) === chatId && replica.readAll(chatId)) reports.soon();
    if (change.type === 'message') onMessage(change.message.id);
  }
  await new Promise((connected, failed) => {
    const onProblem = (problem?: string): void =>
      problem ? failed(new Error(problem)) : connected(undefined);
    return new Connection(wire, snapshot, { onChange, onSnapshot() {}, onProblem }, lifetime);
  });
  return { wire, chatId };
}
