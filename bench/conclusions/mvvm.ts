import { inLines } from '../questions/ties.ts';
import type { Claim } from './Claim.ts';
import { linesOfScreens, linesOfSmallApps, shown, three } from './figures.ts';

export const mvvmClaims: readonly Claim[] = [
  {
    claim: 'High modularity',
    verdict: 'Undecided',
    section: 'changes',
    evidence: () => ({
      text: 'The article means using a view in a second place without editing it. In our one trial, forwarding a message, the second place needed a new button, which would edit a view in any architecture.',
      holds: true,
    }),
  },
  {
    claim: 'No dependencies between screens',
    verdict: 'Partly',
    section: 'code',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction, no screen’s view model knows another. But the dependencies move into the coordinators, which navigate: ours copy the list’s chat and settings into the conversation.',
      holds: true,
    }),
  },
  {
    claim: 'Easy to maintain',
    verdict: 'Undecided',
    section: 'changes',
    evidence: () => ({
      text: 'The article means how easily a stranger finds a bug. We did not measure that, and the lines that a change takes do not stand in for it.',
      holds: true,
    }),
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
    section: 'small-apps',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction, view models hold their own copies. After a send, the small app’s coordinator must tell both of them to load again, or one would go stale.',
      holds: true,
    }),
  },
  {
    claim: 'Much code overhead',
    verdict: 'Partly',
    section: 'code',
    evidence(results) {
      const small = linesOfSmallApps(results);
      const screens = three((app) => linesOfScreens(results, app));
      return {
        text: `The small app takes ${shown(small.mvvm)} lines to Model-View’s ${shown(small.mv)}. But the article compares view models with one store, and Redux ties, at ${shown(small.redux)}. Without their navigation, the full apps tie too.`,
        holds:
          inLines.isMore(small.mvvm, small.mv) &&
          inLines.areAlike(small.mvvm, small.redux) &&
          inLines.areAlike(screens.mvvm, screens.redux),
      };
    },
  },
];
