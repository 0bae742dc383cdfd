// What the apps are asked to do. A page runs these in order, and each ends by checking the page.

import { placeAt } from '../../shared/model/place.ts';
import { fold, formatCount } from '../../shared/model/text.ts';
import { PAGE_SIZE } from '../../shared/model/timeline.ts';
import { LOAD_LATENCY_MS } from '../results.ts';
import type { Workload } from '../workloads.ts';
import type { Incoming, Session } from './Session.ts';

export interface Scenario {
  readonly id: string;
  readonly title: string;
  /** What one step is. Figures are given for each of these. */
  readonly unit: string;
  /** Unless asked for by name: timed for the floor and the variants too, at some sizes, or never. */
  readonly timed: 'all entries' | 'every size' | 'both sizes' | 'first size' | 'never';
  readonly warmUps: number;
  /** Without any, a load would be answered within the frame that asked for it, as no network does. */
  readonly latencyMs?: number;
  steps(workload: Workload): number;
  prepare?(session: Session, total: number): Promise<void>;
  /** `index` counts warm-ups too. */
  step(session: Session, index: number): Promise<void>;
  check(session: Session, total: number): Promise<void>;
}

export const BACK = '.screen:last-child [aria-label=Back]';
export const TITLE = '.screen:last-child h1';
const TEXTS = 'article p';
export const BOX = '[aria-label=Message]';
const SEARCH = '[aria-label="Search chats"]';
const SORT = '[aria-label="Sort by"]';
const SENTENCE = 'the quick brown fox jumps over a lazy dog ';
const PACKET = 25;

const typed = (length: number): string => ''.padEnd(length, SENTENCE);
const otherAt = ({ main, others }: Workload, index: number) => others[index % others.length] ?? main;
const news = (chatId: string, index: number): Incoming => ({
  chatId,
  sender: 'Ada',
  content: `News number ${index}`,
});
const searchFor = ({ main }: Workload): string[] => Array.from(main.title.trim()).slice(0, 3);

/** Leaves whatever is open, then opens the main chat, with the list at its top. */
export async function openMain(session: Session): Promise<void> {
  if ((await session.read(BACK)).length > 0) await session.click(BACK);
  await session.open(session.workload.main.id);
  await session.run(`document.querySelector('[aria-label=Chats]').scrollTop = 0; lab.settled()`);
}

async function checkMain(session: Session): Promise<void> {
  session.expect('the heading', await session.read(TITLE), [session.workload.main.title]);
  const shown = await session.read(TEXTS);
  session.expect('the end of the log', shown, session.texts.slice(-Math.max(1, shown.length)));
}

/** Messages one at a time. The floor is told of them first. */
function receiving(
  chatAt: (workload: Workload, index: number) => string,
): Pick<Scenario, 'unit' | 'timed' | 'warmUps' | 'prepare' | 'step'> {
  return {
    unit: 'message',
    timed: 'all entries',
    warmUps: 8,
    prepare(session, total) {
      const all = Array.from({ length: total }, (_, index) => news(chatAt(session.workload, index), index));
      return session.run(`window.floor?.plan(${JSON.stringify(all)})`);
    },
    step: (session, index) => session.receive([news(chatAt(session.workload, index), index)]),
  };
}

/** Messages for the open chat, all in one task, as after a night offline. */
function flood(count: number): Scenario {
  return {
    id: `flood-${count}`,
    title: `A flood of ${formatCount(count)} into the open chat`,
    unit: 'flood',
    timed: 'first size',
    warmUps: 1,
    steps: () => 1,
    async step(session) {
      await session.unmeasured(() => openMain(session));
      await session.receive(
        Array.from({ length: count }, (_, index) => news(session.workload.main.id, index)),
      );
    },
    check: checkMain,
  };
}

async function arrangeList(session: Session, sort: string, search: string): Promise<void> {
  await session.event(() => session.tab.selectOption(SORT, sort));
  await session.event(() => session.tab.fill(SEARCH, search));
}

/** The same, in at most `most` steps. */
export function shortened(scenario: Scenario, most: number): Scenario {
  return { ...scenario, steps: (workload) => Math.min(most, scenario.steps(workload)) };
}

export const scenarios: readonly Scenario[] = [
  {
    id: 'cold-start',
    title: 'Cold start',
    unit: 'start',
    timed: 'both sizes',
    warmUps: 0,
    steps: () => 1,
    step: (session) => session.event(() => session.start(session.workload.main.id)),
    check: checkMain,
  },
  {
    id: 'type',
    title: 'Type 100 characters',
    unit: 'keystroke',
    timed: 'all entries',
    warmUps: 5,
    steps: () => 100,
    prepare: (session) => session.click(BOX),
    step: (session, index) => session.press(typed(index + 1).slice(-1)),
    async check(session, total) {
      session.expect('the draft', await session.read(BOX), [typed(total)]);
      await session.press('ControlOrMeta+a');
      await session.press('Backspace');
    },
  },
  {
    id: 'receive-open',
    title: 'Receive in the open chat',
    ...receiving(({ main }) => main.id),
    steps: () => 20,
    check: checkMain,
  },
  {
    id: 'receive-other',
    title: 'Receive in other chats',
    ...receiving((workload, index) => otherAt(workload, index * 3).id),
    steps: ({ others }) => (others.length > 0 ? 20 : 0),
    async check(session, total) {
      session.expect('the unread count', /^\((\d+)\)/.exec(await session.tab.title())?.[1], `${total}`);
      const rows = await session.read('[aria-label=Chats] a');
      session.expect(
        'the last message being listed',
        rows.some((row) => row.includes(news('', total - 1).content)),
        true,
      );
      await checkMain(session);
    },
  },
  {
    id: 'open',
    title: 'Open a chat',
    unit: 'chat',
    timed: 'both sizes',
    warmUps: 2,
    latencyMs: LOAD_LATENCY_MS,
    steps: () => 8,
    async step(session, index) {
      await session.unmeasured(() => session.click(BACK));
      const { id } = index % 2 ? session.workload.main : otherAt(session.workload, index);
      await session.open(id);
    },
    check: checkMain,
  },
  {
    id: 'send',
    title: 'Send',
    unit: 'message',
    timed: 'first size',
    warmUps: 1,
    steps: () => 5,
    prepare: (session) => session.click(BOX),
    async step(session, index) {
      session.texts.push(`Reply number ${index}`);
      await session.unmeasured(() =>
        session.event(() => session.tab.keyboard.insertText(`Reply number ${index}`)),
      );
      await session.press('Enter');
    },
    async check(session) {
      session.expect('the draft', await session.read(BOX), ['']);
      session.expect(
        'a delivery status',
        (await session.read('article')).at(-1)?.match(/Sending|Not sent/),
        null,
      );
      await checkMain(session);
    },
  },
  {
    id: 'search',
    title: 'Search',
    unit: 'keystroke',
    timed: 'first size',
    warmUps: 0,
    steps: (workload) => searchFor(workload).length * 3,
    prepare: (session) => session.click(SEARCH),
    // Types the start of a title, deletes it, and types it again.
    step(session, index) {
      const letters = searchFor(session.workload);
      const deleting = Math.floor(index / letters.length) === 1;
      return deleting
        ? session.press('Backspace')
        : session.event(() => session.tab.keyboard.type(letters[index % letters.length] ?? ''));
    },
    async check(session) {
      const [titles, search] = [
        await session.read('[aria-label=Chats] .title'),
        fold(searchFor(session.workload).join('')),
      ];
      session.expect(
        'every title matching',
        titles.length > 0 && titles.every((title) => fold(title).includes(search)),
        true,
      );
      await session.press('ControlOrMeta+a');
      await session.press('Backspace');
    },
  },
  {
    id: 'receive-sorted',
    title: 'Receive, with the list sorted by name and searched',
    unit: 'message',
    timed: 'every size',
    warmUps: 5,
    steps: () => 8,
    // Most titles have this letter, which leaves the most to sort.
    prepare: (session) => arrangeList(session, 'name', 'a'),
    // To the top row, so that the page changes as much at any size.
    async step(session, index) {
      const top = await session.run<string>(`document.querySelector('[aria-label=Chats] a')?.hash ?? ''`);
      await session.receive([news(placeAt(top.slice(1)).chatId ?? session.workload.main.id, index)]);
    },
    async check(session, total) {
      const [top] = await session.read('[aria-label=Chats] a');
      session.expect('the top row being current', top?.includes(news('', total - 1).content) ?? true, true);
      const titles = await session.read('[aria-label=Chats] .title');
      session.expect(
        'the order',
        titles,
        titles.toSorted(new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare),
      );
      await arrangeList(session, 'recent', '');
    },
  },
  {
    id: 'setting',
    title: 'Change a setting',
    unit: 'save',
    timed: 'first size',
    warmUps: 1,
    steps: () => 2,
    async step(session) {
      await session.unmeasured(async () => {
        await session.click('[aria-label=Settings]');
        await session.click('dialog label:nth-of-type(2)');
      });
      await session.click('dialog [type=submit]');
    },
    async check(session) {
      session.expect(
        'the clock being 24-hour',
        /^\d\d:\d\d$/.test((await session.read('article time'))[0] ?? ''),
        true,
      );
      session.expect('the open dialogs', await session.read('dialog'), []);
    },
  },
  {
    id: 'page-back',
    title: 'Page back through history',
    unit: 'page',
    timed: 'first size',
    warmUps: 0,
    latencyMs: LOAD_LATENCY_MS,
    steps: ({ mainTexts }) => Math.min(4, Math.ceil(mainTexts.length / PAGE_SIZE) - 1),
    prepare: openMain,
    step: (session) =>
      session.event(() =>
        session.run(`stopwatch.start(); document.querySelector('[role=log]').scrollTop = 0`),
      ),
    async check(session, total) {
      const [read, older] = [session.texts.at(-PAGE_SIZE * total), session.texts.at(-PAGE_SIZE * total - 1)];
      const shown = await session.read(TEXTS);
      session.expect(
        'the last two pages meeting in view',
        shown.some((text, at) => text === read && shown[at - 1] === older),
        true,
      );
    },
  },
  {
    id: 'visit',
    title: 'Visit 50 chats',
    unit: 'chat',
    timed: 'never',
    warmUps: 0,
    steps: ({ others }) => Math.min(50, others.length),
    async step(session, index) {
      const { id, title } = session.listed[index] ?? session.workload.main;
      await session.open(id);
      session.expect('the heading', await session.read(TITLE), [title]);
    },
    check: async (session) => session.expect('the message boxes', (await session.read(BOX)).length, 1),
  },
  {
    id: 'burst',
    title: 'A burst of 1,000 messages',
    unit: `${PACKET} messages`,
    timed: 'first size',
    warmUps: 0,
    steps: () => 1000 / PACKET,
    prepare: openMain,
    step(session, packet) {
      const { workload } = session;
      const indexes = Array.from({ length: PACKET }, (_, offset) => packet * PACKET + offset);
      return session.receive(
        indexes.map((index) => news(index % 2 ? workload.main.id : otherAt(workload, index / 2).id, index)),
      );
    },
    check: checkMain,
  },
  flood(1000),
  flood(5000),
  {
    id: 'churn',
    title: 'Open and close a chat and a dialog 200 times',
    unit: 'round',
    timed: 'never',
    warmUps: 0,
    steps: () => 200,
    async prepare(session) {
      await session.click(BACK);
      await session.reveal(session.workload.main.id);
    },
    async step(session) {
      await session.open(session.workload.main.id);
      await session.click('[aria-label=Settings]');
      session.expect(
        'the open dialogs and logs',
        (await session.read('dialog h2, .conversation h1')).length,
        2,
      );
      await session.press('Escape');
      await session.click(BACK);
    },
    check: async (session) => session.expect('the screen', await session.read(`${TITLE}, dialog`), ['Chats']),
  },
];
