// If you need this, choose that. Each line gives its evidence, or says that it is our judgement.

import { linesOf, linesOfApp } from '../questions/changes/figures.ts';
import { heapCostKB } from '../questions/memory/figures.ts';
import { typicalRerenders } from '../questions/renders/figures.ts';
import { linesOfSmallApp } from '../questions/small/figures.ts';
import { roughRate } from '../questions/stream/figures.ts';
import { inLines, isMore } from '../questions/ties.ts';
import type { Results } from '../results/Results.ts';
import type { Conclusion } from './Claim.ts';
import { linesOfScreens, shown, six, testOf } from './figures.ts';

export const INTRODUCTION =
  'We built one chat app in six ways, tested that they behave the same, and made nine changes to each.';

export const NOT_COMPARED =
  'We did not compare server rendering, forms, an app of forty screens, or how long people take to learn each. Our app has five screens, was written by AI models, and was measured in Chromium. Its shared service pushes every change, and does work that a library often would, such as the outbox and unread counts.';

export interface Advice extends Conclusion {
  /** The report section that has the figures. */
  readonly section: string;
}

export interface Choice extends Advice {
  readonly need: string;
  readonly app: string;
}

export function choicesIn(results: Results): Choice[] {
  const lines = six((app) => linesOfApp(results, app));
  const cache = six((app) => linesOf(results, app, 'cache'));
  const cached = six((app) => linesOfApp(results, app, 'cache'));
  const drafts = six((app) => linesOf(results, app, 'draft-preview'));
  const { mobx: mobxHeap, ...otherHeaps } = six((app) => heapCostKB(results, app)?.perThousandChats);
  const screens = six((app) => linesOfScreens(results, app));
  const byHand = [cache.mv, cache.redux, cache.mvvm, cache.mobx];
  return [
    {
      need: 'to cache, prefetch and retry what you read',
      app: 'TanStack Query',
      text: `That took ${shown(cache.query)} lines, against ${shown(Math.min(...byHand))} to ${shown(Math.max(...byHand))} by hand, though the finished app ties with plain React’s. Ours keeps its client state in Zustand. By default, a refetch reads every loaded page again.`,
      section: 'changes',
      holds: inLines.isLess(cache.query, cache.rtk, ...byHand) && inLines.areAlike(cached.query, cached.mv),
    },
    {
      need: 'little code, and no state library to learn',
      app: 'Model-View (plain React)',
      text: `The full app takes ${shown(lines.mv)} lines. Only TanStack Query ties with it, at ${shown(lines.query)}.`,
      section: 'code',
      holds:
        inLines.areAlike(lines.mv, lines.query) &&
        inLines.isLess(lines.mv, lines.redux, lines.mvvm, lines.rtk, lines.mobx),
    },
    {
      need: 'a cache, and you want Redux',
      app: 'RTK Query',
      text: `Its cache took ${shown(cache.rtk)} lines, against ${shown(cache.redux)} to write one with slices, though the finished apps tie. Redux’s own docs recommend it for fetching.`,
      section: 'changes',
      holds: inLines.isLess(cache.rtk, cache.redux) && inLines.areAlike(cached.rtk, cached.redux),
    },
    {
      need: 'one log of actions and its devtools, or your team knows it',
      app: 'Redux',
      text: `That is our judgement, for our figures make no case for it. Even sharing drafts between screens, at ${shown(drafts.redux)} lines, ties with Zustand’s ${shown(drafts.query)}.`,
      section: 'changes',
      holds: inLines.areAlike(drafts.redux, drafts.query),
    },
    {
      need: 'logic in classes, outside the components',
      app: 'MobX',
      text: `Its state and screens take ${shown(screens.mobx)} lines to MVVM’s ${shown(screens.mvvm)}. It used the most memory for each chat, and its components must opt out of React Compiler.`,
      section: 'code',
      holds: inLines.isLess(screens.mobx, screens.mvvm) && isMore(mobxHeap, ...Object.values(otherHeaps)),
    },
    {
      need: 'to test navigation without a DOM',
      app: 'ViewState MVVM',
      text: 'Only its whole-app test needs none, because objects called coordinators do the navigating. It takes the most code, and whether that is worth it is a matter of judgement.',
      section: 'code',
      holds:
        testOf(results, 'app').dom.mvvm === 0 &&
        results.code.filter(({ tests }) => tests.app?.needsDom === false).length === 1 &&
        inLines.isMore(lines.mvvm, lines.mv, lines.redux, lines.query, lines.rtk, lines.mobx),
    },
  ];
}

export function forAnExistingApp(results: Results): Record<'stay' | 'batch' | 'move', Advice> {
  const renders = Object.values(six((app) => typicalRerenders(results, app)));
  const { mobx: _hasMemoBuiltIn, ...noMemo } = six((app) => typicalRerenders(results, `${app}:no-memo`));
  const bare = Object.values(noMemo);
  const range = (counts: number[]): string =>
    `${shown(Math.min(...counts))} to ${shown(Math.max(...counts))}`;
  const slowest = Math.min(...Object.values(six((app) => roughRate(results, app, true)?.value)));
  const small = six((app) => linesOfSmallApp(results, app));
  return {
    stay: {
      text: `**Stay if it works.** A move would hardly change your re-renders: our six had ${range(renders)} for an action or a message. Without \`memo\`, five of them had ${range(bare)}.`,
      section: 'renders',
      holds: Math.min(...bare) > 2 * Math.max(...renders),
    },
    batch: {
      text: `**If it lags under a stream of updates, batch them.** After that, each of ours took thousands of messages a second.`,
      section: 'stream',
      holds: slowest >= 5000,
    },
    move: {
      text: `**A move from Redux’s slices to a query library buys a cache, in less code.** Our small app went from ${shown(small.redux)} lines to ${shown(small.rtk)} with RTK Query, and to ${shown(small.query)} with TanStack Query.`,
      section: 'small-apps',
      holds: inLines.isMore(small.redux, small.rtk, small.query),
    },
  };
}
