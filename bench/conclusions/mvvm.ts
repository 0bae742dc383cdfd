import { linesTouched } from '../../changes/tools/ChangeCost.ts';
import { costsOf, linesOf, under } from '../questions/changes/figures.ts';
import { codeOf } from '../questions/code/figures.ts';
import { disagreement } from '../questions/consistency/figures.ts';
import type { Claim } from './Claim.ts';
import { inEach, isLess, isMore, linesOfCode, overChanges, shown, three, areAlike } from './figures.ts';

export const mvvmClaims: readonly Claim[] = [
  {
    claim: 'High modularity',
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const files = overChanges(results, ({ existingFiles }) => existingFiles);
      const stray = overChanges(results, ({ strayScreens }) => strayScreens.length);
      const elsewhere = overChanges(results, ({ strayScreens }) => strayScreens.length, 'drop-favourites');
      return {
        text: `The nine changes edit ${inEach(files, 'existing files')}. But only MVVM never touched an unrelated screen, which the others did in one change.`,
        holds:
          !isLess(files.mvvm, files.mv, files.redux) &&
          isLess(stray.mvvm, stray.mv, stray.redux) &&
          stray.mvvm + elsewhere.mv + elsewhere.redux === 0,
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
      const others = overChanges(results, linesTouched, 'drop-favourites');
      const alike = areAlike(others.mv, others.redux, others.mvvm)
        ? ' Without the one that deletes a feature, they are alike.'
        : '';
      return {
        text: `The nine changes took ${inEach(lines, 'lines')}.${alike} Nine are too few to rank the apps.`,
        holds: Math.min(lines.mv, lines.redux, lines.mvvm) > 0,
      };
    },
  },
  {
    claim: 'Views are easy to reuse',
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const inView = three((app) => costsOf(results, app, 'forward')[0]?.inListView);
      const lines = three((app) => linesOf(results, app, 'forward'));
      return {
        text: `The reused view itself changed least, by ${shown(inView.mvvm)} lines. The new flow around it made the change ${shown(lines.mvvm)} lines in all, against ${shown(lines.mv)} in Model-View. This rests on one change.`,
        holds: isLess(inView.mvvm, inView.mv, inView.redux) && isMore(lines.mvvm, lines.mv),
      };
    },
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
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const lines = three((app) => linesOf(results, app, 'rename'));
      return {
        text: `View models hold copies, yet a renamed chat never showed two titles. Renaming took ${inEach(lines, 'lines')}. By a rule of ours, only MVVM could keep state in a wrapper.`,
        holds:
          disagreement(under(results, 'rename'), 'viewstate-mvvm', 'wrongMs', 'title') === 0 &&
          isMore(lines.mvvm, lines.mv),
      };
    },
  },
  {
    claim: 'Much code overhead',
    verdict: 'Yes',
    section: 'code',
    evidence(results) {
      const lines = linesOfCode(results);
      const screens = three((app) => {
        const code = codeOf(results, app);
        return code?.navigation && code.wiring.lines - code.navigation.lines;
      });
      const cause = isMore(screens.mvvm, screens.redux)
        ? ''
        : ' The excess over Redux is navigation, for which we chose coordinators.';
      return {
        text: `Even without its kit, it takes ${(lines.mvvm / lines.mv).toFixed(1)} times the lines of Model-View, and ${(lines.mvvm / lines.redux).toFixed(1)} times those of Redux.${cause}`,
        holds: isMore(lines.mvvm, lines.mv, lines.redux),
      };
    },
  },
];
