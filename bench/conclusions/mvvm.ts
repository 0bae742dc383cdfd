import { costsOf, linesOf, under } from '../changes/record.ts';
import { disagreement } from '../consistency/record.ts';
import type { Claim } from './Claim.ts';
import { inEach, isLess, isMore, linesOfCode, overChanges, shown, three } from './figures.ts';

export const mvvmClaims: readonly Claim[] = [
  {
    claim: 'High modularity',
    verdict: 'No',
    section: 'changes',
    evidence(results) {
      const files = overChanges(results, ({ existingFiles }) => existingFiles);
      return {
        text: `Changes were no more contained: the seven edit ${inEach(files, 'existing files')}. Counting files is our choice, and it is hard on an app of many small ones.`,
        holds: files.mvvm >= Math.max(files.mv, files.redux),
      };
    },
  },
  {
    claim: 'No dependencies between screens',
    verdict: 'Yes',
    section: 'changes',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction. Only coordinators create view models and navigate, and a rule enforces it. The dependencies move into the coordinators, which do know several screens.',
      holds: true,
    }),
  },
  {
    claim: 'Easy to maintain',
    verdict: 'Not measurable',
    section: 'changes',
    evidence(results) {
      const lines = three((app) => linesOf(results, app));
      const log = three((app) => linesOf(results, app, 'usage-log'));
      return {
        text: `MVVM was cheapest for a usage log, and dearest in total: ${inEach(lines, 'lines')}. Seven changes are too few to rank the apps.`,
        holds: isLess(log.mvvm, log.mv, log.redux) && isMore(lines.mvvm, lines.mv, lines.redux),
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
        text: `View models hold copies, yet a renamed chat never showed two titles. Renaming took ${inEach(lines, 'lines')}. Only MVVM was allowed a stateful service wrapper.`,
        holds:
          disagreement(under(results, 'rename'), 'viewstate-mvvm', 'wrongMs', 'title') === 0 &&
          isMore(lines.mvvm, lines.mv, lines.redux),
      };
    },
  },
  {
    claim: 'Much code overhead',
    verdict: 'Yes',
    section: 'code',
    evidence(results) {
      const lines = linesOfCode(results);
      return {
        text: `With its kit, it takes ${(lines.mvvm / lines.mv).toFixed(1)} times the lines of Model-View, and ${(lines.mvvm / lines.redux).toFixed(1)} times those of Redux.`,
        holds: isMore(lines.mvvm, lines.mv, lines.redux),
      };
    },
  },
];
