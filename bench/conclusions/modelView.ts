import { costsOf } from '../questions/changes/figures.ts';
import { codeOf } from '../questions/code/figures.ts';
import { typicalRerenders } from '../questions/renders/figures.ts';
import { areAlike, inLines, isLess } from '../questions/ties.ts';
import type { Claim } from './Claim.ts';
import { inEach, linesOfCode, linesOfSmallApps, shown, three } from './figures.ts';

export const modelViewClaims: readonly Claim[] = [
  {
    claim: 'Little code overhead',
    verdict: 'Yes',
    section: 'code',
    evidence(results) {
      const [small, full] = [linesOfSmallApps(results), linesOfCode(results)];
      return {
        text: `The small app, modelled on the article’s, takes ${inEach(small, 'lines')}. The full app takes ${shown(full.mv)}, ${shown(full.redux)} and ${shown(full.mvvm)}.`,
        holds: [small, full].every(({ mv, redux, mvvm }) => inLines.isLess(mv, redux, mvvm)),
      };
    },
  },
  {
    claim: 'Few updates',
    verdict: 'Partly',
    section: 'renders',
    evidence(results) {
      const renders = three((app) => typicalRerenders(results, app));
      const whole = typicalRerenders(results, 'redux:whole-store') ?? NaN;
      return {
        text: `It holds against the article’s Redux, which subscribes every view to the whole store: ${renders.mv.toFixed(1)} re-renders for an event against ${whole.toFixed(1)}. It ties with today’s Redux, which uses selectors, and with MVVM.`,
        holds: isLess(renders.mv, whole) && areAlike(renders.mv, renders.redux, renders.mvvm),
      };
    },
  },
  {
    claim: 'Views grow as logic is added',
    verdict: 'Yes',
    section: 'changes',
    evidence(results) {
      const before = three((app) => codeOf(results, app)?.largestView?.lines);
      const after = three((app) => costsOf(results, app, 'forward')[0]?.largestView.lines);
      const [mv, redux, mvvm] = [after.mv - before.mv, after.redux - before.redux, after.mvvm - before.mvvm];
      return {
        text: `The largest view, with its hooks, has ${inEach(before, 'lines')}. Forwarding a message added ${shown(mv)}, ${shown(redux)} and ${shown(mvvm)}.`,
        holds: inLines.isMore(before.mv, before.redux, before.mvvm) && inLines.isMore(mv, redux, mvvm),
      };
    },
  },
  {
    claim: 'Views are hard to reuse',
    verdict: 'Undecided',
    section: 'changes',
    evidence: () => ({
      text: 'The article means reusing a view with other logic. Our one trial, forwarding a message, reused the chat list with the same logic, and most of its lines went on navigation.',
      holds: true,
    }),
  },
  {
    claim: 'Views are hard to test',
    verdict: 'Partly',
    section: 'code',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction, its logic is in views, so a test needs a DOM, where a view model’s does not. But mock data is easy to supply: all the small apps have the same four tests.',
      holds: true,
    }),
  },
];
