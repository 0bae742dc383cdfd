// For each measured verdict, a change planted in an app, or in its solution, which the verdict's own experiment must see.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/node/paths.ts';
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
const manyFiles = (app, ...names) =>
  Object.fromEntries(names.map((name) => [`${app}/views/${name}View.tsx`, padded(1)]));
const SCREENS = ['Activity', 'App', 'ChatInfo', 'Composer', 'NewChat', 'NotFound', 'Settings'];

/** A control of the experiment `changes` goes into the solutions to the changes that `under` names, or to all. */
export const controls = [
  {
    claims: [18],
    experiment: 'code',
    what: 'Redux gains 700 lines',
    plant: { 'redux/views/SettingsView.tsx': padded(700) },
  },
  {
    claims: [1],
    experiment: 'code',
    what: 'Model-View gains 500 lines',
    plant: { 'model-view/views/SettingsView.tsx': padded(500) },
  },
  {
    claims: [3],
    experiment: 'changes',
    under: ['find'],
    what: 'the rivals’ views swell',
    plant: {
      'redux/views/ChatDetailView.tsx': padded(200),
      'viewstate-mvvm/views/ChatDetailView.tsx': padded(150),
    },
  },
  {
    claims: [4],
    experiment: 'changes',
    under: ['forward'],
    what: 'Model-View’s list resists reuse',
    plant: { 'model-view/views/ChatListView.tsx': padded(60) },
  },
  {
    claims: [15],
    experiment: 'changes',
    under: ['forward'],
    what: 'MVVM’s list resists reuse',
    plant: { 'viewstate-mvvm/views/ChatListView.tsx': padded(60) },
  },
  {
    claims: [11],
    experiment: 'changes',
    what: 'each change spreads through Redux',
    plant: manyFiles('redux', ...SCREENS),
  },
  {
    claims: [12],
    experiment: 'changes',
    what: 'each change spreads through the rivals',
    plant: { ...manyFiles('redux', ...SCREENS), ...manyFiles('model-view', ...SCREENS) },
  },
  {
    claims: [2, 8],
    experiment: 'renders',
    what: 'the rivals render every row',
    plant: {
      'redux/store/hooks.ts': () => readFileSync(join(ROOT, 'bench/variants/wholeStoreHooks.ts'), 'utf8'),
      'viewstate-mvvm/views/ChatListView.tsx': replaced([
        'onOpen={openChat}',
        'onOpen={(id) => openChat(id)}',
      ]),
      'viewstate-mvvm/views/ChatDetailView.tsx': replaced(['onRetry={retry}', 'onRetry={(id) => retry(id)}']),
    },
  },
  {
    claims: [10],
    experiment: 'memory',
    what: 'Redux keeps every state that it has had',
    plant: {
      'redux/main.tsx': replaced([
        '  void store.dispatch',
        '  const past: unknown[] = [];\n  store.subscribe(() => past.push(structuredClone(store.getState().messages)));\n  void store.dispatch',
      ]),
    },
  },
  {
    claims: [6],
    experiment: 'consistency',
    what: 'Redux keeps a stale copy of a setting',
    plant: {
      'redux/views/ChatDetailView.tsx': replaced(
        ['{ useCallback, useEffect,', '{ useCallback, useState, useEffect,'],
        ['clock24 = useAppSelector(selectClock24)', '[clock24] = useState(useAppSelector(selectClock24))'],
      ),
    },
  },
  {
    claims: [17],
    experiment: 'renaming',
    what: 'MVVM’s conversation keeps its old title',
    plant: {
      'viewstate-mvvm/view-models/ChatDetailViewModel.ts': replaced(['title: event.chat.title, ', '']),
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

/** Whether each claim's verdict holds, before and after. */
export function turns({ claims }, before, after) {
  const holds = (results, number) => judge(results)[number - 1].holds;
  return claims.map((number) => ({
    number,
    before: holds(before, number),
    after: holds(after, number),
  }));
}

export const hasTurned = ({ before, after }) => before && !after;
