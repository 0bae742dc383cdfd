import { under } from '../questions/changes/figures.ts';
import { disagreement } from '../questions/consistency/figures.ts';
import { typicalRerenders } from '../questions/renders/figures.ts';
import { areAlike, inLines, isMore } from '../questions/ties.ts';
import type { Claim } from './Claim.ts';
import { shown, testOf, three } from './figures.ts';

export const reduxClaims: readonly Claim[] = [
  {
    claim: 'State is consistent everywhere',
    verdict: 'Partly',
    section: 'consistency',
    evidence(results) {
      const storedOnce =
        (disagreement(results, 'redux', 'wrongMs', 'title', 'clock') ?? NaN) +
        (disagreement(under(results, 'rename'), 'redux', 'wrongMs', 'title') ?? NaN);
      const storedTwice = three((app) => disagreement(results, app, 'wrongMs', 'last message'));
      return {
        text: 'Its screens never differed on a title or a setting. But the last message is stored twice, and differed briefly, as in the other two. In the small apps too, a slow reply leaves the list behind.',
        holds: storedOnce === 0 && Object.values(storedTwice).every((ms) => ms > 0),
      };
    },
  },
  {
    claim: 'The whole app is easy to test',
    verdict: 'Yes',
    section: 'code',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction, a test hands the root a store on a mock service. That is no advantage here, since the other two take a mock service at their root as well.',
      holds: true,
    }),
  },
  {
    claim: 'Many updates',
    verdict: 'Partly',
    section: 'renders',
    evidence(results) {
      const renders = three((app) => typicalRerenders(results, app));
      const whole = typicalRerenders(results, 'redux:whole-store') ?? NaN;
      return {
        text: `It holds for the article’s design, in which every view subscribes to the whole store: ${whole.toFixed(1)} re-renders for an event. With selectors, as Redux’s docs advise, there are ${renders.redux.toFixed(1)}, a tie with the other two.`,
        holds: isMore(whole, renders.mv, renders.mvvm) && areAlike(renders.mv, renders.redux, renders.mvvm),
      };
    },
  },
  {
    claim: 'One screen is hard to test',
    verdict: 'No',
    section: 'code',
    evidence(results) {
      const { setUp } = testOf(results, 'screen');
      return {
        text: `The article means testing a screen on a mock state. Our test starts a real store from part of one, and renders the screen with it, in ${shown(setUp.redux)} lines of set-up.`,
        holds: inLines.areAlike(setUp.redux, setUp.mvvm),
      };
    },
  },
  {
    claim: 'High memory use',
    verdict: 'Undecided',
    section: 'memory',
    evidence: () => ({
      text: 'The article means a store that keeps more than the screen shows. We did not measure such a store: ours drops a conversation’s messages when it closes, as the other apps do.',
      holds: true,
    }),
  },
  {
    claim: 'Low modularity',
    verdict: 'Partly',
    section: 'code',
    isByConstruction: true,
    evidence: () => ({
      text: 'By construction, any view can select any state, so only convention hides it. But the article’s one reducer is now a set of slices, and our shared views, which know nothing of Redux, are reused unchanged.',
      holds: true,
    }),
  },
];
