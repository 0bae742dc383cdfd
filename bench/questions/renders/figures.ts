import { geometricMean, sum } from 'simple-statistics';
import { firstSize } from '../../results/compared.ts';
import type { Layer, RenderRecord } from '../../results/renders.ts';
import type { Results } from '../../results/Results.ts';

type Count = 'mounts' | 'rerenders' | 'wasted';

export function rendersOf(
  results: Results,
  entry: string,
  scenario: string,
  size = firstSize(results),
): RenderRecord | undefined {
  return results.renders.find(
    (one) => one.entry === entry && one.scenario === scenario && one.workload === size,
  );
}

export function count({ components }: RenderRecord, what: Count, inLayer?: Layer): number {
  return sum(components.filter((one) => !inLayer || one.layer === inLayer).map((one) => one[what]));
}

export function perEvent(
  results: Results,
  entry: string,
  scenario: string,
  what: Count = 'rerenders',
): number | undefined {
  const found = rendersOf(results, entry, scenario);
  return found && count(found, what) / found.events;
}

/** Re-renders for each event, with every scenario weighing the same. A variant that played only some has no such figure. */
export function typicalRerenders(results: Results, entry: string): number | undefined {
  const rates = playedScenarios(results).map((id) => perEvent(results, entry, id) ?? NaN);
  if (rates.length === 0 || rates.some(Number.isNaN)) return undefined;
  // One scenario without a re-render would make the whole mean nought.
  const counted = rates.filter((rate) => rate > 0);
  return counted.length > 0 ? geometricMean(counted) : 0;
}

export function playedScenarios({ scenarios, renders }: Results): string[] {
  return scenarios.map(({ id }) => id).filter((id) => renders.some(({ scenario }) => scenario === id));
}
