// One trial: a fresh page gets a stream of messages, and real key presses on a schedule of their own.

import { setTimeout as sleep } from 'node:timers/promises';
import { quantile, sum } from 'simple-statistics';
import type { StreamOutcome } from '../../../shared/lab/stream.ts';
import type { Page } from '../../harness/entries.ts';
import { Session, type Rig } from '../../harness/Session.ts';
import type { Workload } from '../../harness/workloads.ts';
import type { Tally } from '../../page/probe.ts';
import type { StreamCounts, Trial } from '../../results/stream.ts';
import { BOX, TEXTS } from '../../scenarios/screen.ts';
import { typed } from '../../scenarios/typing.ts';
import { MOST_BEHIND_MS } from './figures.ts';

export const SECONDS = 3;
const KEYS_A_SECOND = 10;
const WARM_UP = { perSecond: 100, seconds: 0.3 };
/** The browser reports no event that was painted sooner than this. */
const QUICKEST_REPORTED_MS = 16;

interface Outcome extends StreamOutcome {
  readonly seconds: number;
  readonly frames: number;
  readonly keysMs: number[];
}

export function timeStream(
  rig: Rig,
  page: Page,
  workload: Workload,
  perSecond: number,
): Promise<Omit<Trial, 'round'>> {
  return Session.during(rig, page, workload, 'time', async (session) => {
    const { keysMs, behindMs, sent } = await streamWhileTyping(session, perSecond);
    const keyMs = Math.round(quantile(keysMs, 0.95));
    return { entry: page.id, workload: workload.id, perSecond, keyMs, behindMs: Math.round(behindMs), sent };
  });
}

export function countStream(
  rig: Rig,
  page: Page,
  workload: Workload,
  perSecond: number,
): Promise<StreamCounts> {
  return Session.during(rig, page, workload, 'counted time', async (session) => {
    const { sent, seconds, frames } = await streamWhileTyping(session, perSecond);
    const { commits, components } = await session.run<Tally>('probe.take()');
    const rerenders = sum(Object.values(components).map((one) => one.rerenders));
    return { entry: page.id, workload: workload.id, perSecond, sent, seconds, frames, commits, rerenders };
  });
}

async function streamWhileTyping(session: Session, perSecond: number): Promise<Outcome> {
  await session.start(session.workload.main.id);
  await session.click(BOX);
  await session.run(
    `lab.stream(${JSON.stringify(WARM_UP)}).then(lab.settled).then(() => void window.probe?.take())`,
  );
  const unreadBefore = await unreadCount(session);
  await session.tab.evaluate(watchKeys, QUICKEST_REPORTED_MS);

  const plan = { perSecond, seconds: SECONDS, giveUpMs: MOST_BEHIND_MS };
  let isOver = false;
  const streaming = session
    .run<Omit<Outcome, 'keysMs'>>(`(${streamInPage.toString()})(${JSON.stringify(plan)})`)
    .finally(() => (isOver = true));
  const [outcome, text] = await Promise.all([streaming, type(session, () => isOver)]);
  await session.settle();

  const inOpenChat = session.workload.others.length > 0 ? Math.ceil(outcome.sent / 10) : outcome.sent;
  const last = session.workload.others.length > 0 ? (inOpenChat - 1) * 10 : outcome.sent - 1;
  session.expect('the draft', await session.read(BOX), [text]);
  session.expect('the last message', (await session.read(TEXTS)).at(-1)?.match(/\d+(?=\)$)/)?.[0], `${last}`);
  session.expect('the unread count', await unreadCount(session), unreadBefore + outcome.sent - inOpenChat);

  const reported = await session.run<number[]>('slowKeys()');
  return { ...outcome, keysMs: Array.from(text, (_, index) => reported[index] ?? QUICKEST_REPORTED_MS) };
}

/** No key waits for the one before it, as no typist does. */
async function type(session: Session, isOver: () => boolean): Promise<string> {
  const presses: Promise<unknown>[] = [];
  let text = '';
  while (text.length < SECONDS * KEYS_A_SECOND && !isOver()) {
    text = typed(text.length + 1);
    const key = text.slice(-1);
    for (const event of [
      { type: 'keyDown', key, text: key },
      { type: 'keyUp', key },
    ] as const)
      // A page that has gone fails the stream too.
      presses.push(session.devtools.send('Input.dispatchKeyEvent', event).catch(() => {}));
    await sleep(1000 / KEYS_A_SECOND);
  }
  await Promise.all(presses);
  return text;
}

async function unreadCount(session: Session): Promise<number> {
  return Number(/^\((\d+)\)/.exec(await session.tab.title())?.[1] ?? 0);
}

/** Runs in the page, so it uses nothing from outside itself. Event Timing gives the time from each key to its paint. */
function watchKeys(durationThreshold: number): void {
  const entries: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  const options = { type: 'event', durationThreshold };
  observer.observe(options);
  const slowKeys = (): number[] =>
    [...entries, ...observer.takeRecords()]
      .filter(({ name }) => name === 'keydown')
      .map(({ duration }) => duration);
  Object.assign(window, { slowKeys });
}

/** Runs in the page too. */
async function streamInPage(plan: { perSecond: number; seconds: number }): Promise<Omit<Outcome, 'keysMs'>> {
  const startedAt = performance.now();
  let frames = 0;
  requestAnimationFrame(function count() {
    frames++;
    requestAnimationFrame(count);
  });
  const { sent, behindMs } = await window.lab.stream(plan);
  const handledAt = performance.now();
  await window.lab.settled();
  const now = performance.now();
  return { sent, frames, behindMs: behindMs + now - handledAt, seconds: Math.round(now - startedAt) / 1000 };
}
