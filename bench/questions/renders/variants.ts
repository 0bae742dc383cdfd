import { withRole } from '../../results/compared.ts';
import type { Results } from '../../results/Results.ts';
import { cell, type Cell, type Section, type Table } from '../Table.ts';
import { ratio, timeOf } from '../time/figures.ts';
import { perEvent } from './figures.ts';
import { VARIANT_SCENARIOS } from './measure.ts';

export function variantsSection(results: Results): Section {
  const variants = withRole(results, 'variant');
  const apps = variants.length > 0 ? withRole(results, 'app') : [];
  const entries = apps.flatMap((app) => [app, ...variants.filter(({ id }) => id.startsWith(`${app.id}:`))]);
  const all = results.scenarios.map(({ id }) => id);

  function table(
    title: string,
    ids: readonly string[],
    read: (entry: string, scenario: string) => Cell | undefined,
  ): Table {
    const shown = results.scenarios.filter(({ id }) => ids.includes(id));
    const rows = entries.map(({ id, label }) => ({
      label,
      cells: shown.map((scenario) => read(id, scenario.id)),
    }));
    return { title, columns: shown.map((scenario) => scenario.title), rows };
  }
  const counted = (what: 'rerenders' | 'wasted') => (entry: string, scenario: string) =>
    cell(perEvent(results, entry, scenario, what), 1);

  return {
    id: 'variants',
    title: 'Variants',
    method: 'variants',
    note: 'A variant is the same source, rewritten while building. Variants show how much is due to the architecture, and how much to subscriptions and memoisation.',
    tables: [
      { ...table('Re-renders for each event', VARIANT_SCENARIOS, counted('rerenders')), chart: 'bars' },
      table('Wasted re-renders for each event', VARIANT_SCENARIOS, counted('wasted')),
      table(
        'Main-thread time against the standard app',
        all.filter((id) => variants.some((variant) => timeOf(results, variant.id, id))),
        (entry, scenario) => {
          const [app = '', variant] = entry.split(':');
          return variant ? cell(ratio(results, entry, app, scenario), 2) : undefined;
        },
      ),
      { ...table('Re-renders for each event, in every scenario', all, counted('rerenders')), detail: true },
    ],
  };
}
