// If you need this, choose that. Each line gives its evidence, or says that it is our judgement.

import { median } from 'simple-statistics';
import { projectApps } from '../../shared/lab/apps.ts';
import { linesOf, linesOfApp, TIE_LINES } from '../questions/changes/figures.ts';
import { timeOf } from '../questions/time/figures.ts';
import type { Results } from '../results/Results.ts';
import type { Conclusion } from './Claim.ts';
import { areAlike, isLess, isMore, shown, six, testOf } from './figures.ts';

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
  const drafts = six((app) => linesOf(results, app, 'draft-preview'));
  const all = six((app) => linesOf(results, app));
  const byHand = [cache.mv, cache.redux, cache.mvvm, cache.mobx];
  return [
    {
      need: 'a small app with no state library to learn',
      app: 'Model-View (plain React)',
      text: `It takes ${shown(lines.mv)} lines. Only TanStack Query comes close, with ${shown(lines.query)}.`,
      section: 'code',
      holds:
        !isMore(lines.mv, lines.query) &&
        !isMore(lines.query, lines.mv) &&
        isLess(lines.mv, lines.redux, lines.mvvm, lines.rtk, lines.mobx),
    },
    {
      need: 'to cache, prefetch and retry what you read',
      app: 'TanStack Query',
      text: `Adding all three took ${shown(cache.query)} lines. The apps without a query library took from ${shown(Math.min(...byHand))} to ${shown(Math.max(...byHand))}.`,
      section: 'changes',
      holds: isLess(cache.query, cache.rtk, ...byHand),
    },
    {
      need: 'a cache in an app that has Redux already',
      app: 'RTK Query',
      text: `The cache took ${shown(cache.rtk)} lines, against ${shown(cache.redux)} in plain Redux.`,
      section: 'changes',
      holds: isLess(cache.rtk, cache.redux),
    },
    {
      need: 'client state that distant screens share',
      app: 'Redux',
      text: `Showing drafts in the chat list took ${shown(drafts.redux)} lines, against ${shown(drafts.mv)} in plain React. MobX tied, with ${shown(drafts.mobx)}. This rests on one change.`,
      section: 'changes',
      holds:
        isLess(drafts.redux, drafts.mv) &&
        drafts.mv - drafts.redux >= TIE_LINES &&
        Math.abs(drafts.mobx - drafts.redux) < TIE_LINES,
    },
    {
      need: 'logic in classes, outside the components',
      app: 'MobX',
      text: `It takes ${shown(lines.mobx)} lines to MVVM’s ${shown(lines.mvvm)}, and the nine changes took ${shown(all.mobx)} to its ${shown(all.mvvm)}. Much of the first gap is MVVM’s coordinators.`,
      section: 'code',
      holds: isLess(lines.mobx, lines.mvvm) && isLess(all.mobx, all.mvvm),
    },
    {
      need: 'to test navigation without a DOM',
      app: 'ViewState MVVM',
      text: 'Only its whole-app test needs no DOM, because coordinators do the navigating. It also takes the most code. That this is worth it in an app with many flows is our judgement.',
      section: 'code',
      holds:
        testOf(results, 'app').dom.mvvm === 0 &&
        results.code.filter(({ tests }) => tests.app?.needsDom === false).length === 1 &&
        isMore(lines.mvvm, lines.mv, lines.redux, lines.query, lines.rtk, lines.mobx),
    },
  ];
}

export function whatDidNotMatter(results: Results): Advice[] {
  const ms = projectApps.map(({ id }) =>
    median([...(timeOf(results, id, 'receive-open')?.mainThreadMs ?? [NaN])]),
  );
  const room = Object.values(six((app) => linesOf(results, app, 'busy-room')));
  return [
    {
      text: `At ordinary rates, speed does not separate the apps. A new message took from ${Math.min(...ms).toFixed(1)} to ${Math.max(...ms).toFixed(1)} ms in all six.`,
      section: 'time',
      holds: areAlike(...ms),
    },
    {
      text: `A busy room is a small change in any of them. The fix took at most ${shown(Math.max(...room))} lines, and plain React needed none.`,
      section: 'changes',
      holds: Math.max(...room) < 50 && linesOf(results, 'model-view', 'busy-room') === 0,
    },
  ];
}
