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

/** Mounts and re-renders for each event, with every scenario weighing the same. */
export function typicalRenders(results: Results, entry: string): number | undefined {
  const rates = results.renders
    .filter((one) => one.entry === entry && one.workload === firstSize(results))
    .map((one) => (count(one, 'mounts') + count(one, 'rerenders')) / one.events)
    .filter((rate) => rate > 0);
  return rates.length > 0 ? geometricMean(rates) : undefined;
}
