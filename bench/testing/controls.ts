// For each measured verdict and piece of advice, a change planted in an app, or in its solution, which the verdict's own experiment must see.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/node/paths.ts';
import { choicesIn, forAnExistingApp } from '../conclusions/advice.ts';
import { answerTo } from '../conclusions/answer.ts';
import { judge } from '../conclusions/claims.ts';

const padding = (lines) => Array.from({ length: lines }, (_, line) => `void 'padding ${line}';\n`).join('');
const padded = (lines) => (text) => text + padding(lines);
const replaced =
  (...pairs) =>
  (text) =>
    pairs.reduce((sofar, [from, to]) => {
      if (!sofar.includes(from)) throw new Error(`A control replaces "${from}", which is no longer there.`);
      return sofar.replace(from, to);
    }, text);
const slowSetUp = (text) => text.replace(/function setUp\(.*\n/, (head) => head + padding(30));
const slowRedux = {
  'redux/main.tsx': replaced([
    '  void store.dispatch',
    '  service.subscribe(() => {\n    for (const end = performance.now() + 50; performance.now() < end; );\n  });\n  void store.dispatch',
  ]),
};

/**
 * `turns` names the conclusions that must then fail: a claim by its number, and advice by its app.
 * One that needs a browser measures the `app` that it names, or else Redux.
 * A control of the experiment `changes` goes into the solutions to the changes that `under` names.
 */
export const controls = [
  {
    turns: [18, 'ViewState MVVM'],
    experiment: 'code',
    what: 'Redux gains 700 lines',
    plant: { 'redux/views/SettingsView.tsx': padded(700) },
  },
  {
    turns: [1, 'answer', 'Model-View (plain React)'],
    experiment: 'code',
    what: 'Model-View gains 500 lines',
    plant: { 'model-view/views/SettingsView.tsx': padded(500) },
  },
  {
    turns: [3],
    experiment: 'changes',
    under: ['forward'],
    what: 'forwarding swells a view of Redux too',
    plant: { 'redux/views/ChatDetailView.tsx': padded(200) },
  },
  {
    turns: ['move'],
    experiment: 'code',
    what: 'the small RTK Query app gains 50 lines',
    plant: { 'small/rtk-query.tsx': padded(50) },
  },
  {
    turns: [1, 'answer'],
    experiment: 'code',
    what: 'the small Model-View app gains 50 lines',
    plant: { 'small/model-view.tsx': padded(50) },
  },
  {
    turns: [18],
    experiment: 'code',
    what: 'the small MVVM app gains 50 lines',
    plant: { 'small/viewstate-mvvm.tsx': padded(50) },
  },
  {
    turns: [9],
    experiment: 'code',
    what: 'Redux’s test needs 30 more lines of set-up',
    plant: { 'redux/views/ChatListView.test.tsx': slowSetUp },
  },
  {
    turns: ['MobX'],
    experiment: 'code',
    what: 'MobX gains 300 lines',
    plant: { 'guests/mobx/views/SettingsView.tsx': padded(300) },
  },
  {
    turns: ['answer', 'TanStack Query'],
    experiment: 'changes',
    under: ['cache'],
    what: 'TanStack Query’s cache takes 250 more lines',
    plant: { 'guests/query/queries/options.ts': padded(250) },
  },
  {
    turns: ['RTK Query'],
    experiment: 'changes',
    under: ['cache'],
    what: 'RTK Query’s cache takes 80 more lines',
    plant: { 'guests/rtk-query/features/chats/chatsApi.ts': padded(80) },
  },
  {
    turns: ['Redux'],
    experiment: 'changes',
    under: ['draft-preview'],
    what: 'drafts in the list take Redux 20 more lines',
    plant: { 'redux/views/ChatListView.tsx': padded(20) },
  },
  {
    turns: ['batch', 'rates'],
    experiment: 'stream',
    what: 'Redux’s fix for a busy room spends 50 ms on every event',
    plant: slowRedux,
  },
  {
    turns: ['speed'],
    experiment: 'time',
    what: 'Redux spends 50 ms on every event',
    plant: slowRedux,
  },
  {
    turns: [2, 8, 'stay'],
    experiment: 'renders',
    what: 'Redux’s views subscribe to the whole store',
    plant: {
      'redux/store/hooks.ts': () => readFileSync(join(ROOT, 'bench/variants/wholeStoreHooks.ts'), 'utf8'),
    },
  },
  {
    turns: ['compiler'],
    experiment: 'renders',
    app: 'model-view',
    what: 'the rows lose their memo',
    plant: Object.fromEntries(
      ['ChatCell', 'MessageView'].map((name) => [
        `shared/views/${name}.tsx`,
        replaced(['= memo(', '= ((view) => view)(']),
      ]),
    ),
  },
  {
    turns: [6],
    experiment: 'consistency',
    what: 'Redux keeps a stale copy of a setting',
    plant: {
      'redux/views/ChatDetailView.tsx': replaced(
        ['{ useCallback, useEffect,', '{ useCallback, useState, useEffect,'],
        ['clock24 = useAppSelector(selectClock24)', '[clock24] = useState(useAppSelector(selectClock24))'],
      ),
    },
  },
];

/** The files of a control, as they are with it planted. `over` has those that a solution has changed first. */
export function planted({ plant }, over = new Map()) {
  return new Map(
    Object.entries(plant).map(([path, edit]) => [
      path,
      edit(over.get(path) ?? readFileSync(join(ROOT, path), 'utf8')),
    ]),
  );
}

/** Every conclusion, by the name that a control knows it by. */
export function conclusionsOf(results) {
  return new Map([
    ...Object.entries({ ...answerTo(results), ...forAnExistingApp(results) }),
    ...choicesIn(results).map((choice) => [choice.app, choice]),
    ...judge(results).map((claim) => [claim.number, claim]),
  ]);
}

/** Whether each of a control's conclusions holds, before and after. */
export function turns(control, before, after) {
  const holds = (results, name) => conclusionsOf(results).get(name).holds;
  return control.turns.map((name) => ({ name, before: holds(before, name), after: holds(after, name) }));
}

export const hasTurned = ({ before, after }) => before && !after;
