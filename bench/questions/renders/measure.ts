// How many components render for each event? Counted from outside, on the production build.

import type { Page } from '../../harness/entries.ts';
import { isAside, pairs, SHARED, type Job } from '../../harness/Job.ts';
import { play, playAll } from '../../harness/play.ts';
import { Session, type Meter, type Rig } from '../../harness/Session.ts';
import type { SourceFacts } from '../../harness/SourceFacts.ts';
import { HUGE, type Workload } from '../../harness/workloads.ts';
import type { Options } from '../../options.ts';
import type { Tally } from '../../page/probe.ts';
import type { Layer, RenderRecord } from '../../results/renders.ts';
import { FLOOR_SCENARIOS } from '../../scenarios/list.ts';
import { shortened, type Scenario } from '../../scenarios/Scenario.ts';

const MOST_STEPS: Readonly<Record<string, number>> = { type: 20, visit: 20, churn: 5 };
export const VARIANT_SCENARIOS = [...FLOOR_SCENARIOS, 'search'];

export function jobsFor(options: Options, { layers }: SourceFacts): Job[] {
  if (options.scenarios.length === 0) return [];
  const sizes = options.workloads.filter(({ id }) => id !== HUGE);
  return pairs(options, options.entries, sizes).map(([page, workload]) => {
    // Some variants are compared with the headline's figure, so they play every scenario, as the apps do.
    const isShort = isAside(options, page) && !/:(whole-store|no-memo|compiler.*)$/.test(page.id);
    const chosen = options.scenarios.filter(({ id }) => !isShort || VARIANT_SCENARIOS.includes(id));
    return {
      doing: `counting renders in ${page.label}`,
      pages: [page],
      seconds: chosen.length / 2,
      atOnce: SHARED,
      isHeadline: page.role === 'app' && workload === sizes[0],
      run: async (rig) => ({ renders: await countRenders(rig, page, workload, chosen, layers) }),
    };
  });
}

export function countRenders(
  rig: Rig,
  page: Page,
  workload: Workload,
  scenarios: readonly Scenario[],
  layers: Readonly<Record<string, Layer>>,
): Promise<RenderRecord[]> {
  return Session.during(rig, page, workload, 'renders', (session) =>
    playAll(session, scenarios, async (scenario) => {
      const tallies: Tally[] = [];
      const meter: Meter = {
        before: () => session.run('void window.probe?.take()'),
        async after() {
          tallies.push(await session.run<Tally>('probe.take()'));
        },
      };
      const events = await play(session, shortened(scenario, MOST_STEPS[scenario.id] ?? Infinity), meter);
      if (events === 0) return [];

      const sum = (read: (tally: Tally) => number | undefined): number =>
        tallies.reduce((total, tally) => total + (read(tally) ?? 0), 0);
      const names = new Set(tallies.flatMap(({ components }) => Object.keys(components)));
      const components = [...names].sort().map((name) => ({
        name,
        layer: layers[name] ?? 'library',
        mounts: sum((tally) => tally.components[name]?.mounts),
        rerenders: sum((tally) => tally.components[name]?.rerenders),
        wasted: sum((tally) => tally.components[name]?.wasted),
      }));
      return [
        {
          entry: page.id,
          workload: workload.id,
          scenario: scenario.id,
          events,
          commits: sum((tally) => tally.commits),
          components,
        },
      ];
    }),
  );
}
