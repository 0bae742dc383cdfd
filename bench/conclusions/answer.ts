// Which should I use? The words that open the README and the results.

import { linesOf } from '../changes/record.ts';
import { codeOf } from '../code/record.ts';
import { compared } from '../report/compared.ts';
import type { Results } from '../results.ts';
import { highestRate } from '../stream/record.ts';
import type { Conclusion } from './Claim.ts';
import { areAlike, isLess, isMore, linesOfCode, shown, testOf, three } from './figures.ts';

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
  const unbatched = ['model-view', 'redux', 'viewstate-mvvm', 'query'].map((app) =>
    rateOf(`${app}:unbatched`),
  );
  const commitsForAFrame = (app: string): number =>
    Math.max(
      ...results.streamCounts
        .filter(({ entry }) => entry === app)
        .map(({ commits, frames }) => commits / frames),
    );
  const modelView = highestRate(results, 'model-view');
  const slowest = Math.min(...compared(results).map(({ id }) => highestRate(results, id)?.low ?? NaN));
  const lines = linesOfCode(results);
  return {
    answer: {
      text: 'Start with plain React: of six versions of one chat app it took the least code, and kept up with a busy room as well as Redux.',
      holds:
        compared(results).every(({ id }) => (codeOf(results, id)?.wiring.lines ?? NaN) >= lines.mv) &&
        areAlike(rateOf('model-view'), rateOf('redux')),
    },
    key: {
      text: `Model-View is plain React, with state in components. MVVM gives each screen a view model, using our small library, the kit. A dash means not tried. To lag is to fall a second behind. That rate is noisy: Model-View’s ranged from ${shown(modelView?.low ?? NaN)} to ${shown(modelView?.high ?? NaN)}. High rates need batching, or one render for many messages. The first four apps are set up to batch. Unbatched, they fall to ${shown(Math.max(...unbatched))} or less, like MobX on its defaults. RTK Query batches, but Immer slows each update; our Redux bypasses Immer. Every app sustained ${shown(slowest)} a second.`,
      holds:
        isMore(Math.min(...rates, rateOf('query')) / Math.max(...unbatched), spreadOf(rates)) &&
        rateOf('mobx') <= Math.max(...unbatched) &&
        commitsForAFrame('rtk-query') < 2 &&
        isLess(rateOf('rtk-query'), ...rates),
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
