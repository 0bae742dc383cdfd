// What does an event cost when every row is mounted? A row that does not render may still run its selector.

import { sum } from 'simple-statistics';
import type { Page } from '../../harness/entries.ts';
import { SHARED, type Job } from '../../harness/Job.ts';
import { play, playAll } from '../../harness/play.ts';
import { Session, type Rig } from '../../harness/Session.ts';
import { Turns } from '../../harness/Turns.ts';
import { generated, type Workload } from '../../harness/workloads.ts';
import type { Options } from '../../options.ts';
import type { RowCalls } from '../../results/rows.ts';
import { receivingInOthers } from '../../scenarios/receiving.ts';
import { shortened, type Scenario } from '../../scenarios/Scenario.ts';
import { typing } from '../../scenarios/typing.ts';
import { sampleTime } from '../time/measure.ts';

export const ROWS = [200, 1000, 4000];
const [WARM_UPS, STEPS, THOROUGH_ROUNDS] = [3, 6, 3];

export function jobsFor(options: Options): Job[] {
  const pages = options.inDepth.filter(({ id }) => id.endsWith(':all-rows'));
  const chosen = [typing, receivingInOthers]
    .filter((scenario) => options.scenarios.includes(scenario))
    .map((scenario) => ({ ...shortened(scenario, STEPS), warmUps: WARM_UPS }));
  if (pages.length === 0 || chosen.length === 0) return [];
  const rounds = options.quick ? 0 : options.thorough ? THOROUGH_ROUNDS : 1;

  return ROWS.flatMap((rows) => {
    const workload = generated(`${rows} rows`, rows, rows * 2);
    const seconds = 1 + rows / 800;
    const counting = pages.map((page): Job => ({
      doing: `counting selector runs in ${page.label}`,
      pages: [page],
      seconds,
      atOnce: SHARED,
      run: async (rig) => ({ rowCalls: await countCalls(rig, page, workload, chosen) }),
    }));
    const timing: Job['run'] = async (rig, onFailure) => {
      const shared = { ...rig, turns: new Turns() };
      const samples = await Promise.all(
        pages.map((page) => sampleTime(shared, page, workload, chosen, options.cpuThrottle).catch(onFailure)),
      );
      const times = samples.flatMap((own) => own ?? []);
      return {
        rowTimes: times.map(({ entry, scenario, scriptMs }) => ({
          entry,
          rows,
          scenario,
          scriptMs: scriptMs?.[0] ?? NaN,
        })),
      };
    };
    const round = (): Job => ({
      doing: `timing ${workload.id}`,
      pages,
      seconds: seconds * pages.length,
      atOnce: 1,
      run: timing,
    });
    return [...counting, ...Array.from({ length: rounds }, round)];
  });
}

/** V8's coverage counts the calls to React's own functions, so the page needs no code for it. */
export function countCalls(
  rig: Rig,
  page: Page,
  workload: Workload,
  scenarios: readonly Scenario[],
): Promise<RowCalls[]> {
  return Session.during(rig, page, workload, 'memory', async (session) => {
    const { devtools } = session;
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.startPreciseCoverage', { callCount: true });

    return playAll(session, scenarios, async (scenario) => {
      const called: { functionName: string; ranges: { count: number }[] }[] = [];
      const events = await play(session, scenario, {
        async before() {
          await devtools.send('Profiler.takePreciseCoverage');
        },
        async after() {
          const { result } = await devtools.send('Profiler.takePreciseCoverage');
          called.push(...result.flatMap(({ functions }) => functions));
        },
      });
      const perEvent = (...names: string[]): number =>
        sum(
          called
            .filter(({ functionName }) => names.includes(functionName))
            .map(({ ranges }) => ranges[0]?.count ?? 0),
        ) / events;
      const selectorRuns = perEvent('checkIfSnapshotChanged');
      const stateUpdates = perEvent('dispatchSetState', 'dispatchReducerAction');
      // Something rendered, so one of them was called, unless React has renamed them.
      session.expect('React’s functions being found by name', selectorRuns + stateUpdates > 0, true);
      const rows = (await session.read('[aria-label=Chats] a')).length;
      session.expect('the number of rows', rows, workload.others.length + 1);
      return [{ entry: page.id, rows, scenario: scenario.id, selectorRuns, stateUpdates }];
    });
  });
}
