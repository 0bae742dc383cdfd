import { disagreement, FACTS } from '../consistency/record.ts';
import { dataKB } from '../memory/record.ts';
import { typicalRenders } from '../renders/record.ts';
import { callsOf } from '../rows/record.ts';
import type { Claim } from './Claim.ts';
import { areAlike, inEach, isMore, overChanges, shown, testOf, three } from './figures.ts';

export const reduxClaims: readonly Claim[] = [
  {
    claim: 'State is consistent everywhere',
    verdict: 'Partly',
    section: 'consistency',
    evidence: (results) => ({
      text: 'Two screens never differed on a title or a setting, nor on anything at rest. They did briefly differ on the last message, which comes in two events. One store does not join those.',
      holds:
        disagreement(results, 'redux', 'wrongMs', 'title', 'clock') === 0 &&
        disagreement(results, 'redux', 'wrongAtRest', ...FACTS) === 0 &&
        (disagreement(results, 'redux', 'wrongMs', 'last message') ?? 0) > 0,
    }),
  },
  {
    claim: 'The whole app is easy to test',
    verdict: 'Not measurable',
    section: 'code',
    evidence: (results) => ({
      text: 'One store holds every screen’s data, but navigation lives outside it, so our whole-app test needs a DOM.',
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
        text: `It renders about as much as the others, given selectors. But every action runs every mounted selector: ${shown(runs)} for a keystroke with 1,000 rows on the page.`,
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
    verdict: 'Yes',
    section: 'memory',
    evidence(results) {
      const kB = three((app) => dataKB(results, app));
      return {
        text: `It uses the most, though all three use under a megabyte. After visiting 50 chats, the app’s data takes ${inEach(kB, 'kB')}.`,
        holds: isMore(kB.redux, kB.mv, kB.mvvm) && kB.redux < 1000,
      };
    },
  },
  {
    claim: 'Low modularity',
    verdict: 'Partly',
    section: 'changes',
    evidence(results) {
      const files = overChanges(results, ({ existingFiles }) => existingFiles);
      return {
        text: `A change spreads further than in Model-View, but not further than in MVVM. The seven changes edit ${inEach(files, 'existing files')}.`,
        holds: isMore(files.redux, files.mv) && files.redux <= files.mvvm,
      };
    },
  },
];
