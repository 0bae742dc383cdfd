import type { Results } from '../../results/Results.ts';
import type { RowCalls } from '../../results/rows.ts';

export function callsOf(
  { rowCalls }: Results,
  app: string,
  scenario: string,
  rows: number,
): RowCalls | undefined {
  return rowCalls.find(
    (one) => one.entry === `${app}:all-rows` && one.scenario === scenario && one.rows === rows,
  );
}
