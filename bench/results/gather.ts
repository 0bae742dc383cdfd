import { changes } from '../../changes/list.ts';
import { schemas, type Records } from './Results.ts';
import type { TimeRecord } from './time.ts';

/** Joins the records of several jobs. */
export function gather(parts: readonly Partial<Record<string, readonly unknown[]>>[]): Records {
  const lists = Object.keys(schemas).map((name) => [name, parts.flatMap((part) => part[name] ?? [])]);
  const records: Records = Object.fromEntries(lists);
  return { ...records, ...mergeTimes(records), ...mergeChanged(records) };
}

/** Each round gives records of one sample. */
function mergeTimes({ times }: Records): Partial<Records> {
  const merged = new Map<string, TimeRecord>();
  for (const round of times) {
    const key = [round.entry, round.workload, round.scenario].join();
    const earlier = merged.get(key);
    if (!earlier) merged.set(key, structuredClone(round));
    for (const clock of ['mainThreadMs', 'toPaintMs', 'scriptMs'] as const)
      earlier?.[clock]?.push(...(round[clock] ?? []));
  }
  return { times: [...merged.values()] };
}

/** Each page gives a record of its own, and the results have one for each change. */
function mergeChanged({ changed: pages }: Records): Partial<Records> {
  const merged = changes.map(({ id }) => {
    const own = pages.filter(({ change }) => change === id);
    return {
      change: id,
      renders: own.flatMap((page) => page.renders),
      memory: own.flatMap((page) => page.memory),
      consistency: own.flatMap((page) => page.consistency),
    };
  });
  return { changed: pages.length > 0 ? merged : [] };
}
