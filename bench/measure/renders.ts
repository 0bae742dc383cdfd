import type { Page } from '../entries.ts';
import type { Tally } from '../page/probe.ts';
import type { Layer, RenderRecord } from '../results.ts';
import type { Workload } from '../workloads.ts';
import { play, playAll } from './play.ts';
import type { Scenario } from './scenarios.ts';
import { Session, type Meter, type Rig } from './Session.ts';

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
      let milliseconds = 0;
      const meter: Meter = {
        before: () => session.run('void window.probe?.take()'),
        async after(toPaintMs) {
          milliseconds += toPaintMs;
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
      const [commits, disagreements] = [sum((tally) => tally.commits), sum((tally) => tally.disagreements)];
      const seconds = Math.round(milliseconds) / 1000;
      return [
        {
          entry: page.id,
          workload: workload.id,
          scenario: scenario.id,
          events,
          seconds,
          commits,
          disagreements,
          components,
        },
      ];
    }),
  );
}
