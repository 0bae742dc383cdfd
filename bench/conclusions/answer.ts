// Which should I use? The words that open the README and the results.

import { linesOfApp } from '../questions/changes/figures.ts';
import { highestRate } from '../questions/stream/figures.ts';
import { compared } from '../results/compared.ts';
import type { Results } from '../results/Results.ts';
import type { Conclusion } from './Claim.ts';
import { areAlike, isLess, MARGIN, six } from './figures.ts';

/** The run whose rates say more about how each app was tuned than about its architecture. */
const TUNED_COMMIT = '8a0c4bf';

interface Answer {
  readonly answer: Conclusion;
  /** How to read the table. */
  readonly key: Conclusion;
  /** Those that could change a reader's choice. */
  readonly limits: readonly string[];
  readonly source: string;
}

export function answerTo(results: Results): Answer {
  const slowest = Math.min(...compared(results).map(({ id }) => highestRate(results, id)?.low ?? NaN));
  const lines = six((app) => linesOfApp(results, app));
  const tuning =
    results.commit === TUNED_COMMIT
      ? [
          'The messages a second were measured when some apps were tuned for speed, so that row does not compare the architectures.',
        ]
      : [];
  return {
    answer: {
      text: 'Start with plain React, or with TanStack Query if you need a cache: they took the least code.',
      holds:
        areAlike(lines.mv, lines.query) &&
        [lines.mv, lines.query].every((least) =>
          isLess(least, lines.redux, lines.mvvm, lines.rtk, lines.mobx),
        ),
    },
    key: {
      text: `Model-View is plain React, and MVVM gives each screen a view model, using our small library, the kit. A gap of under ${MARGIN * 100}% is a tie.`,
      holds: slowest > 0,
    },
    limits: [
      'Caching and retrying are off in every app, except in the changes that add them.',
      'A shared service pushes every change, and does work that a library often would, such as the outbox and unread counts. Its lines are not counted.',
      'This is one app of five screens, written by AI models. A larger app may rank them differently.',
      ...tuning,
    ],
    source: `Measured by \`npm run bench:publish\`, in ${results.browser.replace(/\..*/, '')} on ${results.machine}.`,
  };
}
