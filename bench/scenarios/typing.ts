import { fold } from '../../shared/model/text.ts';
import type { Workload } from '../harness/workloads.ts';
import type { Scenario } from './Scenario.ts';
import { BOX, checkMain, SEARCH } from './screen.ts';

const SENTENCE = 'the quick brown fox jumps over a lazy dog ';

export const typed = (length: number): string => ''.padEnd(length, SENTENCE);
const searchFor = ({ main }: Workload): string[] => Array.from(main.title.trim()).slice(0, 3);

export const typing: Scenario = {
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
};

export const sending: Scenario = {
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
};

export const searching: Scenario = {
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
};
