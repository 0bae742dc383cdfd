// Results of version 1, as version 2. What no longer has an experiment is kept, under the name that it had.

import * as v from 'valibot';
import { number, text } from './fields.ts';

const version1 = v.looseObject({
  renders: v.array(
    v.looseObject({ entry: text, workload: text, scenario: text, seconds: number, disagreements: number }),
  ),
  code: v.array(
    v.looseObject({
      entry: text,
      largestView: v.object({ name: text, lines: number, branches: number }),
      views: v.array(v.object({ dependsOn: v.array(text) })),
      screens: v.array(v.object({ name: text, modules: number, imports: v.array(text) })),
      features: v.array(v.object({ name: text, files: number, lines: number })),
      viewModelFields: v.object({ hidden: number, shown: number }),
      hasReuseTest: v.boolean(),
    }),
  ),
});

export function upgrade(found: unknown): unknown {
  const old = v.parse(version1, found);
  const fromCode = old.code.flatMap(
    ({ entry, largestView, views, screens, features, viewModelFields, hasReuseTest }) => {
      const tied = (what: string): number => views.filter(({ dependsOn }) => dependsOn.includes(what)).length;
      const rows: [string, number][] = [
        ['Largest view without its hooks, lines', largestView.lines],
        ['Branches in that view', largestView.branches],
        ['Views', views.length],
        ...['service', 'store', 'router'].map((what): [string, number] => [
          `Views tied to the ${what}`,
          tied(what),
        ]),
        ['Imports between screens', screens.flatMap(({ imports }) => imports).length],
        ...screens.map(({ name, modules }): [string, number] => [`Modules that ${name} needs`, modules]),
        ...features.map(({ name, files }): [string, number] => [`Files that mention ${name}`, files]),
        ...features.map(({ name, lines }): [string, number] => [`Lines that mention ${name}`, lines]),
        ['View-model fields that views can reach', viewModelFields.shown],
        ['View-model fields that are hidden', viewModelFields.hidden],
        ['Tests of a view on another view model', Number(hasReuseTest)],
      ];
      return rows.map(([label, value]) => ({ entry, label, value }));
    },
  );
  const fromRenders = old.renders.flatMap(({ entry, workload, scenario, seconds, disagreements }) => [
    { entry, label: `Commits whose props disagreed: ${scenario} (${workload})`, value: disagreements },
    {
      entry,
      label: `Milliseconds from input to paint while counting: ${scenario} (${workload})`,
      value: seconds * 1000,
    },
  ]);
  return {
    ...old,
    version: 2,
    code: old.code.map(({ largestView: _measuredOtherwise, ...rest }) => rest),
    consistency: [],
    testTimes: [],
    costs: [],
    changed: [],
    retired: [...fromCode, ...fromRenders],
  };
}
