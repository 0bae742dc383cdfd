import { PAGE_SIZE } from '../../shared/model/timeline.ts';
import type { Scenario } from './Scenario.ts';
import { BACK, BOX, checkMain, openMain, otherAt, TEXTS, TITLE } from './screen.ts';

export const LOAD_LATENCY_MS = 60;

export const coldStart: Scenario = {
  id: 'cold-start',
  title: 'Cold start',
  unit: 'start',
  timed: 'both sizes',
  warmUps: 0,
  steps: () => 1,
  step: (session) => session.event(() => session.start(session.workload.main.id)),
  check: checkMain,
};

export const opening: Scenario = {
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
};

export const changingASetting: Scenario = {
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
};

export const pagingBack: Scenario = {
  id: 'page-back',
  title: 'Page back through history',
  unit: 'page',
  timed: 'first size',
  warmUps: 0,
  latencyMs: LOAD_LATENCY_MS,
  steps: ({ mainTexts }) => Math.min(4, Math.ceil(mainTexts.length / PAGE_SIZE) - 1),
  prepare: openMain,
  step: (session) =>
    session.event(() => session.run(`stopwatch.start(); document.querySelector('[role=log]').scrollTop = 0`)),
  async check(session, total) {
    const [read, older] = [session.texts.at(-PAGE_SIZE * total), session.texts.at(-PAGE_SIZE * total - 1)];
    const shown = await session.read(TEXTS);
    session.expect(
      'the last two pages meeting in view',
      shown.some((text, at) => text === read && shown[at - 1] === older),
      true,
    );
  },
};

export const visiting: Scenario = {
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
};

export const churn: Scenario = {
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
};
