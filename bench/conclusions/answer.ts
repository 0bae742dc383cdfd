// Which should I use? The words that open the README and the results.

import { linesOf } from '../questions/changes/figures.ts';
import { codeOf } from '../questions/code/figures.ts';
import { highestRate } from '../questions/stream/figures.ts';
import { compared } from '../results/compared.ts';
import type { Results } from '../results/Results.ts';
import type { Conclusion } from './Claim.ts';
import { isLess, isMore, linesOfCode, shown, testOf, three } from './figures.ts';

/** The run whose rates say more about how each app was tuned than about its architecture. */
const TUNED_COMMIT = '8a0c4bf';

interface Answer {
  readonly answer: Conclusion;
  /** How to read the table. */
  readonly key: Conclusion;
  readonly choices: readonly Conclusion[];
  readonly limit: string;
}

export function answerTo(results: Results): Answer {
  const slowest = Math.min(...compared(results).map(({ id }) => highestRate(results, id)?.low ?? NaN));
  const lines = linesOfCode(results);
  const tuning =
    results.commit === TUNED_COMMIT
      ? ' The row of messages a second was measured on earlier versions of the apps, some of them tuned for speed, so it does not compare the architectures.'
      : '';
  return {
    answer: {
      text: 'Start with plain React: of six versions of one chat app, it took the least code.',
      holds: compared(results).every(({ id }) => (codeOf(results, id)?.wiring.lines ?? NaN) >= lines.mv),
    },
    key: {
      text: `Model-View is plain React, with state in components. MVVM gives each screen a view model, using our small library, the kit. To lag is to fall a second behind.${tuning}`,
      holds: slowest > 0,
    },
    choices: choicesIn(results),
    limit: `Measured by \`npm run bench:publish\`, in ${results.browser.replace(/\..*/, '')} on ${results.machine}. The chief limit: this is one app of five screens, written by AI models, and a larger app may rank them differently.`,
  };
}

function choicesIn(results: Results): Conclusion[] {
  const lines = linesOfCode(results);
  const drafts = three((app) => linesOf(results, app, 'draft-preview'));
  const view = three((app) => codeOf(results, app)?.largestView?.lines);
  const { dom } = testOf(results, 'app');
  return [
    {
      text: 'Choose Model-View unless you have one of the needs below. It needs no state library.',
      holds: isLess(lines.mv, lines.redux, lines.mvvm),
    },
    {
      text: `Choose Redux when state must outlive its screen. Showing drafts in the chat list took ${shown(drafts.redux)} lines, against Model-View’s ${shown(drafts.mv)}. That rests on one change.`,
      holds: isLess(drafts.redux, drafts.mv),
    },
    {
      text: 'Choose MVVM when you want small views, and to test whole flows without a DOM. It takes the most code.',
      holds:
        isLess(view.mvvm, view.mv, view.redux) && dom.mvvm === 0 && isMore(lines.mvvm, lines.mv, lines.redux),
    },
  ];
}
