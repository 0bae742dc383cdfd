// Which should I use? The words around the headline table, in the README and the results.

import { median } from 'simple-statistics';
import { CHATS } from '../harness/workloads.ts';
import { linesOf, linesOfApp } from '../questions/changes/figures.ts';
import { typicalRerenders } from '../questions/renders/figures.ts';
import { linesOfSmallApp } from '../questions/small/figures.ts';
import { roughRate } from '../questions/stream/figures.ts';
import { inLines, isMore, TIE_GAP } from '../questions/ties.ts';
import { timeOf } from '../questions/time/figures.ts';
import type { Results } from '../results/Results.ts';
import type { Conclusion } from './Claim.ts';
import { shown, six } from './figures.ts';

export const BOLD_RULE = `Bold marks the best in each row, and any figure within ${TIE_GAP} of it.`;

/** The web's bound for a long task, which is one that can hold up an input noticeably. */
const LONG_TASK_MS = 50;

export function answerTo(results: Results): Record<'answer' | 'speed' | 'compiler' | 'rates', Conclusion> {
  return {
    answer: answer(results),
    speed: speed(results),
    compiler: compiler(results),
    rates: rates(results),
  };
}

function answer(results: Results): Conclusion {
  const { query, ...otherCaches } = six((app) => linesOf(results, app, 'cache'));
  const sizes = [linesOfSmallApp, linesOfApp].map((lines) => six((app) => lines(results, app)));
  return {
    text: '**To cache, prefetch and retry, choose TanStack Query:** that took the fewest lines there. **If you need none of that, choose plain React (Model-View):** it was among the shortest, with no state library to learn.',
    holds:
      inLines.isLess(query, ...Object.values(otherCaches)) &&
      sizes.every((lines) => inLines.areAlike(lines.mv, Math.min(...Object.values(lines)))),
  };
}

function speed(results: Results): Conclusion {
  const times = Object.keys(CHATS).flatMap((size) =>
    ['type', 'receive-open'].flatMap((scenario) =>
      Object.values(six((app) => median([...(timeOf(results, app, scenario, size)?.mainThreadMs ?? [NaN])]))),
    ),
  );
  return {
    text: `Speed is no reason to choose: with ${shown(CHATS.large)} chats, all six handled a keystroke or a message in ${shown(Math.ceil(Math.max(...times)))} ms or less.`,
    holds: Math.max(...times) < LONG_TASK_MS,
  };
}

function compiler(results: Results): Conclusion {
  const [bare = NaN, compiled = NaN, byHand = NaN] = [':no-memo', ':compiler', ''].map((variant) =>
    typicalRerenders(results, `model-view${variant}`),
  );
  return {
    text: `With React Compiler’s Rust port in place of \`memo\`, Model-View had ${compiled.toFixed(1)} re-renders instead of ${byHand.toFixed(1)}, and with neither it had ${bare.toFixed(1)}.`,
    holds: isMore(bare, compiled) && isMore(compiled, byHand),
  };
}

function rates(results: Results): Conclusion {
  const rate = (isSolved: boolean) => six((app) => roughRate(results, app, isSolved)?.value);
  const { mv, ...stores } = rate(false);
  return {
    text: 'The gap comes from our own code’s work on the whole chat list, such as sorting or copying it. Model-View does most of that once for each render, and the others for each message, until a fix batches it.',
    holds:
      isMore(mv, ...Object.values(stores)) &&
      isMore(Math.min(...Object.values(rate(true))), ...Object.values(stores)) &&
      linesOf(results, 'model-view', 'busy-room') === 0,
  };
}
