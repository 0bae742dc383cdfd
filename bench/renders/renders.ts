import type { Page } from '../entries.ts';
import { play, playAll } from '../measure/play.ts';
import type { Scenario } from '../measure/scenarios.ts';
import { Session, type Meter, type Rig } from '../measure/Session.ts';
import type { Tally } from '../page/probe.ts';
import type { Layer, RenderRecord } from '../results.ts';
import type { Workload } from '../workloads.ts';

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
      const events = await play(session, scenario, meter);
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
