// What does a new requirement cost? Lines come from the solutions' patches, and the rest from builds that have them applied.

import { changes } from '../../../changes/list.ts';
import { projectApps } from '../../../shared/lab/apps.ts';
import { builtIn, withAndWithout } from '../../harness/entries.ts';
import { pairs, SHARED, type Job } from '../../harness/Job.ts';
import { LeftOut } from '../../harness/LeftOut.ts';
import type { SourceFacts } from '../../harness/SourceFacts.ts';
import type { Options } from '../../options.ts';
import { interactions } from '../../scenarios/interactions.ts';
import { watchConsistency } from '../consistency/measure.ts';
import { sampleMemory } from '../memory/measure.ts';
import { countRenders } from '../renders/measure.ts';
import { visit } from './visit.ts';

export function jobsFor(options: Options, source: SourceFacts): Job[] {
  const costs = source.costs.filter(
    ({ entry, change }) =>
      options.entries.some(({ id }) => id === entry) && (options.change ?? change) === change,
  );
  const counting: Job = {
    doing: 'reading the solutions',
    pages: [],
    seconds: 0,
    atOnce: Infinity,
    isHeadline: true,
    async run(_rig, onFailure) {
      for (const { id: change } of changes.filter(({ id }) => (options.change ?? id) === id))
        for (const { id: app } of options.entries.filter((page) =>
          projectApps.some(({ id }) => id === page.id),
        ))
          if (!costs.some((cost) => cost.change === change && cost.entry === app))
            onFailure(new LeftOut(`the cost of ${change} in ${app}, whose solution no longer applies.`));
      return { costs };
    },
  };
  const isCacheWanted = options.change === 'cache' || options.changes.includes('cache');
  return [
    counting,
    ...options.changes.flatMap((change) => jobsUnder(change, options, source)),
    ...(isCacheWanted && !options.quick && !options.headline ? visitJobs(options) : []),
  ];
}

function visitJobs({ compared, workloads }: Options): Job[] {
  return workloads.slice(0, 1).flatMap((workload) =>
    withAndWithout('cache', compared).map(({ page, isSolved }) => ({
      doing: `visiting ${page.label} on a slow network`,
      pages: [page],
      seconds: 9,
      atOnce: 1,
      run: async (rig) => ({ visits: [{ ...(await visit(rig, page, workload)), isCached: isSolved }] }),
    })),
  );
}

function jobsUnder(change: string, options: Options, { layers }: SourceFacts): Job[] {
  const interaction = interactions[change];
  if (!interaction) return [];
  const solvers = options.compared.filter((page) => projectApps.some(({ id }) => id === page.id));
  const isWeighed = change === 'keep-conversations';
  const pages = [...solvers, ...(isWeighed ? [options.blank] : [])].map((page) => builtIn(change, page));

  return pairs(options, pages, options.workloads.slice(0, 1)).map(([page, workload]) => ({
    doing: `trying the solutions to ${change}`,
    pages: [page],
    seconds: isWeighed ? 6 : 1,
    atOnce: SHARED,
    async run(rig) {
      const renders =
        page.role === 'app' ? await countRenders(rig, page, workload, [interaction], layers) : [];
      const memory = isWeighed ? [await sampleMemory(rig, page, workload, options.scenarios, true)] : [];
      // It is the one change in which a fact that two screens show really changes.
      const consistency =
        change === 'rename' ? await watchConsistency(rig, page, workload, [interaction]) : [];
      return { changed: [{ change, renders, memory, consistency }] };
    },
  }));
}
