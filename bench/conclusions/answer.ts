// Which should I use? The words around the headline table, in the README and the results.

import { linesOf, linesOfApp } from '../questions/changes/figures.ts';
import { typicalRerenders } from '../questions/renders/figures.ts';
import { inLines, isMore, TIE_RULE } from '../questions/ties.ts';
import type { Results } from '../results/Results.ts';
import type { Conclusion } from './Claim.ts';
import { shown, six } from './figures.ts';

interface Answer {
  readonly answer: Conclusion;
  /** The two sentences under the table. */
  readonly key: Conclusion;
  /** Those that could change a reader's choice. */
  readonly limits: readonly string[];
}

export function answerTo(results: Results): Answer {
  const { mv, query, ...rest } = six((app) => linesOfApp(results, app));
  const { query: queryCache, ...otherCaches } = six((app) => linesOf(results, app, 'cache'));
  const most = Math.max(...Object.values(six((app) => typicalRerenders(results, app))));
  const { mobx: _hasItBuiltIn, ...noMemo } = six((app) => typicalRerenders(results, `${app}:no-memo`));
  const bare = Object.values(noMemo);
  const whole = typicalRerenders(results, 'redux:whole-store') ?? NaN;
  return {
    answer: {
      text: 'Start with plain React, or with TanStack Query if you need a cache: they tied for the least code.',
      holds:
        inLines.areAlike(mv, query) &&
        inLines.isLess(Math.max(mv, query), ...Object.values(rest)) &&
        inLines.isLess(queryCache, ...Object.values(otherCaches)),
    },
    key: {
      text: `${TIE_RULE} Re-renders rise to between ${shown(Math.min(...bare))} and ${shown(Math.max(...bare))} without \`memo\` (MobX has it built in), and to ${shown(whole)} if Redux’s views subscribe to the whole store, against its docs’ advice.`,
      holds: [...bare, whole].every((count) => isMore(count, most)),
    },
    limits: [
      'Caching and retrying are off, unless a row says otherwise.',
      'A shared service pushes every change, and does work that a library often would, such as the outbox and unread counts.',
      'This is one app of five screens, written by AI models and measured in Chromium. A larger app may rank them differently.',
    ],
  };
}
