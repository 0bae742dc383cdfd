import { linesTouched } from '../analyse/Figures.ts';
import type { ChangeCost } from '../results.ts';
import { type Table } from './Table.ts';

export function costTable(title: string, columns: readonly { label: string; cost: ChangeCost }[]): Table {
  const row = (label: string, read: (cost: ChangeCost) => number, remark?: (cost: ChangeCost) => string) => ({
    label,
    cells: columns.map(({ cost }) => ({ value: read(cost), digits: 0, remark: remark?.(cost) })),
  });
  return {
    title,
    columns: columns.map(({ label }) => label),
    rows: [
      row('Lines touched', linesTouched),
      row('Lines added', ({ added }) => added),
      row('Lines removed', ({ removed }) => removed),
      row('Existing lines changed', ({ rewritten }) => rewritten),
      row('Files touched', ({ files }) => files),
      row(
        'Screens touched that the request does not mention',
        ({ strayScreens }) => strayScreens.length,
        ({ strayScreens }) => strayScreens.join(', '),
      ),
      row(
        'Largest view afterwards, with its hooks',
        ({ largestView }) => largestView.lines,
        ({ largestView }) => largestView.name,
      ),
    ],
  };
}
