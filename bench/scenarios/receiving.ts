import { placeAt } from '../../shared/model/place.ts';
import { formatCount } from '../../shared/model/text.ts';
import type { Incoming, Session } from '../harness/Session.ts';
import type { Workload } from '../harness/workloads.ts';
import type { Scenario } from './Scenario.ts';
import { checkMain, openMain, otherAt, SEARCH, SORT } from './screen.ts';

const PACKET = 25;

const news = (chatId: string, index: number): Incoming => ({
  chatId,
  sender: 'Ada',
  content: `News number ${index}`,
});

/** Messages one at a time. */
function receiving(
  chatAt: (workload: Workload, index: number) => string,
): Pick<Scenario, 'unit' | 'timed' | 'warmUps' | 'step'> {
  return {
    unit: 'message',
    timed: 'all entries',
    warmUps: 8,
    step: (session, index) => session.receive([news(chatAt(session.workload, index), index)]),
  };
}

export const receivingInOpen: Scenario = {
  id: 'receive-open',
  title: 'Receive in the open chat',
  ...receiving(({ main }) => main.id),
  steps: () => 20,
  check: checkMain,
};

export const receivingInOthers: Scenario = {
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
};

async function arrangeList(session: Session, sort: string, search: string): Promise<void> {
  await session.event(() => session.tab.selectOption(SORT, sort));
  await session.event(() => session.tab.fill(SEARCH, search));
}

export const receivingSorted: Scenario = {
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
};

export const burst: Scenario = {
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
};

/** Messages for the open chat, all in one task, as after a night offline. */
export function flood(count: number): Scenario {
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
