import { compared } from '../../results/compared.ts';
import type { RenderRecord } from '../../results/renders.ts';
import type { Results } from '../../results/Results.ts';
import { byEntry, cell, type Line, type Section, type Table } from '../Table.ts';
import { count, playedScenarios, rendersOf, typicalRerenders } from './figures.ts';
import { variantsSection } from './variants.ts';

const LAYERS = { wiring: "the app's wiring", views: 'shared views', library: 'libraries' } as const;

export function sectionsOf(results: Results): Section[] {
  return [rendersSection(results), variantsSection(results)];
}

function rerendersLine(results: Results): Line {
  const { length } = playedScenarios(results);
  return [
    `Re-renders for an event, with memo: ${length === 1 ? 'one scenario' : `geometric mean of ${length} scenarios`}`,
    (entry) => cell(typicalRerenders(results, entry), 1),
  ];
}

function typicalTable(results: Results): Table {
  const variant = (label: string, id: string): Line => [
    label,
    (entry) => cell(typicalRerenders(results, `${entry}:${id}`), 1),
  ];
  const table = byEntry('Over all the scenarios', compared(results), [
    rerendersLine(results),
    variant('The same without memo', 'no-memo'),
    variant('The same with React Compiler in place of memo', 'compiler'),
    variant('The same with React Compiler and memo', 'compiler-and-memo'),
    variant('The same with every view subscribed to the whole store', 'whole-store'),
  ]);
  const note =
    'The compiler caches a list as a whole, so a change to one row calls every row’s component again unless that has memo. MobX’s observer has memo built in, keeps it, and is not compiled. Redux’s docs advise against selecting the whole store.';
  return { ...table, id: 'typical-re-renders', note };
}

function rendersSection(results: Results): Section {
  const { scenarios, workloads } = results;

  function table(
    title: string,
    workload: string,
    digits: number,
    read: (record: RenderRecord) => number,
  ): Table {
    const lines = scenarios.map(({ id, title: name, unit }): Line => [
      `${name} (${unit})`,
      (entry) => {
        const record = rendersOf(results, entry, id, workload);
        return cell(record && read(record), digits);
      },
    ]);
    return byEntry(`${title} (${workload})`, compared(results), lines);
  }

  const tables = workloads.flatMap(({ id }, index): Table[] => {
    const each = (title: string, read: (record: RenderRecord) => number, detail = index > 0): Table => ({
      ...table(`${title} for each event`, id, 1, (record) => read(record) / record.events),
      detail,
    });
    return [
      {
        ...each('Re-renders', (record) => count(record, 'rerenders')),
        chart: index === 0 ? 'bars' : undefined,
      },
      each('Mounts', (record) => count(record, 'mounts')),
      each('Wasted re-renders', (record) => count(record, 'wasted')),
      each('Commits', (record) => record.commits, true),
      ...(['wiring', 'views', 'library'] as const).map((layer) =>
        each(`Re-renders in ${LAYERS[layer]}`, (record) => count(record, 'rerenders', layer), true),
      ),
    ];
  });

  return {
    id: 'renders',
    title: 'Renders',
    method: 'renders',
    note: 'Counted from outside, on the production build. A re-render is wasted when nothing in the DOM below that component changed. An event is the unit in brackets.',
    tables: [
      typicalTable(results),
      ...tables,
      ...scenarios.map(({ id, title }) => byComponent(results, id, title)),
    ],
  };
}

function byComponent(results: Results, scenario: string, title: string): Table {
  const componentsOf = (entry: string): RenderRecord['components'] =>
    rendersOf(results, entry, scenario)?.components ?? [];
  const names = new Map(
    compared(results)
      .flatMap(({ id }) => componentsOf(id))
      .map(({ name, layer }) => [name, layer]),
  );
  const lines = [...names].map(([name, layer]): Line => [
    `${name} (${layer})`,
    (entry) => {
      const counts = componentsOf(entry).find((one) => one.name === name);
      return (
        counts && {
          value: counts.rerenders,
          digits: 0,
          remark: `${counts.wasted} wasted, ${counts.mounts} mounts`,
        }
      );
    },
  ]);
  return { ...byEntry(`Re-renders by component, in all: ${title}`, compared(results), lines), detail: true };
}
