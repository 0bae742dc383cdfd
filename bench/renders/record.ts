import { geometricMean, sum } from 'simple-statistics';
import * as v from 'valibot';
import { list, number, subject, text } from '../harness/fields.ts';
import { firstSize } from '../report/compared.ts';
import type { Results } from '../results.ts';

const layer = v.picklist(['wiring', 'views', 'library']);
const record = v.object({
  ...subject,
  scenario: text,
  events: v.pipe(number, v.minValue(1)),
  commits: number,
  components: list(v.object({ mounts: number, rerenders: number, wasted: number, name: text, layer })),
});

export const records = { renders: list(record) };
export type RenderRecord = v.InferOutput<typeof record>;
export type Layer = v.InferOutput<typeof layer>;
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
