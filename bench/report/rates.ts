import { linesOf } from '../questions/changes/figures.ts';
import { roughRate } from '../questions/stream/figures.ts';
import { noiseWarning } from '../questions/stream/section.ts';
import { withFigures, type Table } from '../questions/Table.ts';
import { compared } from '../results/compared.ts';
import type { Results } from '../results/Results.ts';
import { headingOf } from './headline.ts';

/** The chart of message rates in Results: a bar for each app as written, and one after its fix, on one scale. */
export function ratesOf(results: Results): Table {
  const rows = compared(results).flatMap((entry) => {
    const bar = (state: string, isSolved: boolean) => ({
      label: `${headingOf(entry)} (${state})`,
      cells: [roughRate(results, entry.id, isSolved)],
    });
    return linesOf(results, entry.id, 'busy-room') === 0
      ? bar('needs no fix', false)
      : [bar('as written', false), bar('after the fix', true)];
  });
  return withFigures({
    title: 'Message rates',
    columns: ['The most messages a second without lag, with 2,000 chats'],
    rows,
    chart: 'bars',
    warning: noiseWarning(results),
  });
}
