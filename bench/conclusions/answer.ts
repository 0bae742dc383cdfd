// Which should I use? The words that open the README and the results.

import { linesOf } from '../changes/record.ts';
import { codeOf } from '../code/record.ts';
import { compared } from '../report/compared.ts';
import type { Results } from '../results.ts';
import { highestRate } from '../stream/record.ts';
import type { Conclusion } from './Claim.ts';
import { inEach, isLess, isMore, linesOfCode, shown, testOf, three } from './figures.ts';

interface Answer {
  readonly answer: Conclusion;
  /** How to read the table. */
  readonly key: Conclusion;
  readonly choices: readonly Conclusion[];
  readonly limit: string;
}

export function answerTo(results: Results): Answer {
  const rateOf = (entry: string): number => highestRate(results, entry)?.value ?? NaN;
  const rates = Object.values(three(rateOf));
  const unbatched = Object.values(three((app) => rateOf(`${app}:unbatched`)));
  const slowest = Math.min(...compared(results).map(({ id }) => rateOf(id)));
  const lines = linesOfCode(results);
  return {
    answer: {
      text: 'Start with plain React (Model-View): it takes the least code, and against Redux or MVVM, speed depends far more on batching renders than on the architecture.',
      holds:
        isLess(lines.mv, lines.redux, lines.mvvm) &&
        compared(results).every(({ id }) => (codeOf(results, id)?.wiring.lines ?? NaN) >= lines.mv) &&
        isMore(Math.min(...rates) / Math.max(...unbatched), spreadOf(rates)),
    },
    key: {
      text: `All six are the same chat app. MVVM gives each screen a view model, built on our own small library, the kit. Only the first three were given the seven new requirements. Their rates are too close to rank: one app, measured twice, gave ${shown(rateOf('model-view'))} and ${shown(rateOf('control'))}. Rendering each message separately cuts all three to ${shown(Math.max(...unbatched))} or less. Every app kept up with ${shown(slowest)} a second, so below that you need not care.`,
      holds:
        isLess(Math.max(...unbatched), ...rates) &&
        !isMore(spreadOf(rates), spreadOf([rateOf('model-view'), rateOf('control')])),
    },
    choices: choicesIn(results),
    limit: `Measured by \`npm run bench:publish\`, in ${results.browser.replace(/\..*/, '')} on ${results.machine}. The chief limit: this is one app of five screens, written by AI models, and a larger app may rank them differently.`,
  };
}

function spreadOf(figures: readonly number[]): number {
  return Math.max(...figures) / Math.min(...figures);
}

function choicesIn(results: Results): Conclusion[] {
  const lines = linesOfCode(results);
  const drafts = three((app) => linesOf(results, app, 'draft-preview'));
  const view = three((app) => codeOf(results, app)?.largestView?.lines);
  const { dom } = testOf(results, 'app');
  return [
    {
      text: 'Choose Model-View unless you have one of the needs below. It keeps state in components, with no state library.',
      holds: isLess(lines.mv, lines.redux, lines.mvvm),
    },
    {
      text: `Choose Redux when distant screens share state. In one such change, showing drafts in the chat list took ${inEach(drafts, 'lines')}.`,
      holds: isLess(drafts.redux, drafts.mv, drafts.mvvm),
    },
    {
      text: 'Choose MVVM when you want the smallest views, and to test whole flows without a DOM. It takes the most code.',
      holds:
        isLess(view.mvvm, view.mv, view.redux) && dom.mvvm === 0 && isMore(lines.mvvm, lines.mv, lines.redux),
    },
  ];
}
