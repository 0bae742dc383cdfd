import { costsOf, linesOf, under } from '../questions/changes/figures.ts';
import { codeOf } from '../questions/code/figures.ts';
import { disagreement } from '../questions/consistency/figures.ts';
import { inLines, isMore } from '../questions/ties.ts';
import type { Claim } from './Claim.ts';
import { linesOfCode, overChanges, shown, three } from './figures.ts';

export const mvvmClaims: readonly Claim[] = [
  {
    claim: 'High modularity',
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const inView = three((app) => costsOf(results, app, 'forward')[0]?.inListView);
      return {
        text: `The article means using a view in a second place without editing it. To forward a message, we used the chat list again. Its view still needed a small edit, of ${shown(inView.mvvm)} lines.`,
        holds: inView.mvvm > 0 && inLines.areAlike(inView.mvvm, 0),
      };
    },
  },
  {
    claim: 'No dependencies between screens',
    verdict: 'Yes',
    section: 'changes',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction: only coordinators, the objects that navigate, create view models. The dependencies move into them, since they give each screen what it needs to start.',
      holds: true,
    }),
  },
  {
    claim: 'Easy to maintain',
    verdict: 'Not measurable',
    section: 'changes',
    evidence(results) {
      const lines = three((app) => linesOf(results, app));
      const names = overChanges(results, ({ tokens }) => tokens);
      return {
        text: `The article means how easily a stranger finds a bug, which we did not test. Nine changes tied in lines, but MVVM’s touched more names and strings: ${shown(names.mvvm)}, against Model-View’s ${shown(names.mv)} and Redux’s ${shown(names.redux)}.`,
        holds:
          inLines.areAlike(lines.mv, lines.redux, lines.mvvm) && isMore(names.mvvm, names.mv, names.redux),
      };
    },
  },
  {
    claim: 'Views are easy to reuse',
    verdict: 'Yes',
    section: 'code',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction, a view accepts any view model of its type. `reuse.test.tsx` runs the unchanged message box on another one, which behaves differently.',
      holds: true,
    }),
  },
  {
    claim: 'State can be hidden',
    verdict: 'Yes',
    section: 'code',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction. A view is given only `ViewModel<State, Input>`, so it cannot reach a view model’s other fields.',
      holds: true,
    }),
  },
  {
    claim: 'No single source of truth',
    verdict: 'Yes',
    section: 'changes',
    evidence: (results) => ({
      text: 'View models hold their own copies. A renamed chat never showed two titles, but only because our solution added a single source beneath them.',
      holds: disagreement(under(results, 'rename'), 'viewstate-mvvm', 'wrongMs', 'title') === 0,
    }),
  },
  {
    claim: 'Much code overhead',
    verdict: 'Partly',
    section: 'code',
    evidence(results) {
      const lines = linesOfCode(results);
      const screens = three((app) => {
        const code = codeOf(results, app);
        return code?.navigation && code.wiring.lines - code.navigation.lines;
      });
      return {
        text: `It takes ${(lines.mvvm / lines.mv).toFixed(1)} times the lines of Model-View. But the article compares view models with one store, and without navigation that is a tie: ${shown(screens.mvvm)} lines against Redux’s ${shown(screens.redux)}. Our coordinators add the rest.`,
        holds: inLines.isMore(lines.mvvm, lines.mv) && inLines.areAlike(screens.mvvm, screens.redux),
      };
    },
  },
];
