import { costsOf, linesOf } from '../questions/changes/figures.ts';
import { typicalRenders } from '../questions/renders/figures.ts';
import type { Claim } from './Claim.ts';
import { areAlike, inEach, isLess, isMore, linesOfCode, shown, testOf, three } from './figures.ts';

/** We would call a view massive from about this many lines. */
const MASSIVE = 300;

export const modelViewClaims: readonly Claim[] = [
  {
    claim: 'Little code overhead',
    verdict: 'Yes',
    section: 'code',
    evidence(results) {
      const lines = linesOfCode(results);
      return {
        text: `The app takes ${inEach(lines, 'lines')}, not counting libraries or MVVM’s kit.`,
        holds: isLess(lines.mv, lines.redux, lines.mvvm),
      };
    },
  },
  {
    claim: 'Few updates',
    verdict: 'No',
    section: 'renders',
    evidence(results) {
      const renders = three((app) => typicalRenders(results, app));
      return {
        text: `It has no fewer than the others. An action, such as typing or opening a chat, mounts or re-renders ${inEach(renders, 'components')}, by geometric mean.`,
        holds: areAlike(renders.mv, renders.redux, renders.mvvm),
      };
    },
  },
  {
    claim: 'Views grow massive',
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const lines = three((app) =>
        Math.max(...costsOf(results, app).map(({ largestView }) => largestView.lines)),
      );
      return {
        text: `They are the largest, but not massive, which we put at ${MASSIVE} lines. After any one change, a view with its hooks has at most ${inEach(lines, 'lines')}.`,
        holds: isMore(lines.mv, lines.redux, lines.mvvm) && isLess(lines.mv, MASSIVE),
      };
    },
  },
  {
    claim: 'Views are hard to reuse',
    verdict: 'No',
    section: 'changes',
    evidence(results) {
      const lines = three((app) => linesOf(results, app, 'forward'));
      return {
        text: `Reuse was cheapest here. Using the chat list again, to forward a message, took ${inEach(lines, 'lines')}. This rests on one change.`,
        holds: isLess(lines.mv, lines.redux, lines.mvvm),
      };
    },
  },
  {
    claim: 'Views are hard to test',
    verdict: 'Not measurable',
    section: 'code',
    evidence(results) {
      const { setUp, dom } = testOf(results, 'screen');
      return {
        text: `Only Model-View needs a DOM to test a screen’s logic, but that test takes ${shown(setUp.mv)} lines to set up, and covers the view too.`,
        holds: dom.mv === 1 && dom.redux + dom.mvvm === 0,
      };
    },
  },
];
