// Which should I use? One sentence, and then whom each of the three suits.

import { linesOf } from '../changes/record.ts';
import { codeOf } from '../code/record.ts';
import type { Results } from '../results.ts';
import type { Conclusion } from './Claim.ts';
import { inEach, isLess, linesOfCode, shown, testOf, three } from './figures.ts';

export function answerTo(results: Results): Conclusion[] {
  const lines = linesOfCode(results);
  const drafts = three((app) => linesOf(results, app, 'draft-preview'));
  const view = three((app) => codeOf(results, app)?.largestView?.lines);
  const { dom } = testOf(results, 'app');
  return [
    {
      text: 'Of the three, Model-View takes the least code, so start there.',
      holds: isLess(lines.mv, lines.redux, lines.mvvm),
    },
    {
      text: `Choose Model-View when you want the least code: ${shown(lines.mv)} lines here.`,
      holds: isLess(lines.mv, lines.redux, lines.mvvm),
    },
    {
      text: `Choose Redux when distant screens share state. Showing drafts in the list took ${inEach(drafts, 'lines')}.`,
      holds: isLess(drafts.redux, drafts.mv, drafts.mvvm),
    },
    {
      text: 'Choose MVVM when you want the smallest views, and tests of whole flows without a DOM.',
      holds: isLess(view.mvvm, view.mv, view.redux) && dom.mvvm === 0,
    },
  ];
}
