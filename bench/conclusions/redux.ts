import { under } from '../questions/changes/figures.ts';
import { disagreement } from '../questions/consistency/figures.ts';
import { dataKB, footprintOf } from '../questions/memory/figures.ts';
import { typicalRenders } from '../questions/renders/figures.ts';
import { callsOf } from '../questions/rows/figures.ts';
import { FACTS } from '../results/consistency.ts';
import type { Claim } from './Claim.ts';
import { areAlike, inEach, isMore, overChanges, shown, testOf, three } from './figures.ts';

export const reduxClaims: readonly Claim[] = [
  {
    claim: 'State is consistent everywhere',
    verdict: 'Partly',
    section: 'consistency',
    evidence(results) {
      const lag = three((app) => disagreement(results, app, 'wrongMs', 'last message'));
      return {
        text: 'Two screens always agreed on a title or a setting, and on everything once events had stopped. As in the other apps, they briefly differed on the last message, which the service sends as two events.',
        holds:
          disagreement(results, 'redux', 'wrongMs', 'title', 'clock') === 0 &&
          disagreement(under(results, 'rename'), 'redux', 'wrongMs', 'title') === 0 &&
          disagreement(results, 'redux', 'wrongAtRest', ...FACTS) === 0 &&
          Math.min(lag.mv, lag.redux, lag.mvvm) > 0 &&
          lag.redux < 2 * (lag.mv + lag.mvvm),
      };
    },
  },
  {
    claim: 'The whole app is easy to test',
    verdict: 'Not measurable',
    section: 'code',
    evidence: (results) => ({
      text: 'One store holds every screen’s data, so a test can read it all. But we keep navigation in the router, so our whole-app test needs a DOM.',
      holds: testOf(results, 'app').dom.redux === 1,
    }),
  },
  {
    claim: 'Many updates',
    verdict: 'No',
    section: 'rows',
    evidence(results) {
      const renders = three((app) => typicalRenders(results, app));
      const runs = callsOf(results, 'redux', 'type', 1000)?.selectorRuns ?? NaN;
      return {
        text: `With selectors, it renders about as much as the others (claim 2). But every action runs every mounted selector: ${shown(runs)} for a keystroke with 1,000 rows on the page.`,
        holds: areAlike(renders.mv, renders.redux, renders.mvvm) && runs >= 1000,
      };
    },
  },
  {
    claim: 'One screen is hard to test',
    verdict: 'Not measurable',
    section: 'code',
    evidence(results) {
      const { setUp, dom } = testOf(results, 'screen');
      return {
        text: `The test must make the whole store, but its set-up is ${shown(setUp.redux)} lines, and it needs no DOM.`,
        holds: dom.redux === 0,
      };
    },
  },
  {
    claim: 'High memory use',
    verdict: 'Partly',
    section: 'memory',
    evidence(results) {
      const kB = three((app) => dataKB(results, app));
      const heap = three((app) => footprintOf(results, app, 'visited', 'heap')?.value);
      return {
        text: `Of the three, it holds the most data after 50 chats: ${inEach(kB, 'kB')}. But the whole page’s heap is only ${shown((heap.redux / heap.mv - 1) * 100)}% larger than Model-View’s.`,
        holds: isMore(kB.redux, kB.mv, kB.mvvm) && areAlike(heap.redux, heap.mv),
      };
    },
  },
  {
    claim: 'Low modularity',
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const files = overChanges(results, ({ existingFiles }) => existingFiles);
      const isBehindOne = isMore(files.redux, Math.min(files.mv, files.mvvm));
      return {
        verdict: isBehindOne ? 'Partly' : 'No',
        text: `The nine changes edit ${inEach(files, 'existing files')}. ${isBehindOne ? 'Redux edits more files than the best of the three, but does not stand out as the worst.' : 'Redux does about as well as the best of the three.'}`,
        holds: files.redux > 0 && !isMore(files.redux, files.mv, files.mvvm),
      };
    },
  },
];
