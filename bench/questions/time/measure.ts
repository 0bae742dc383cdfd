// How long does one event take? Each round opens a fresh page for every entry and size, and the pages take turns.

import type { CDPSession } from 'playwright-core';
import { shuffle } from 'simple-statistics';
import { controlOf, type Page } from '../../harness/entries.ts';
import { pairs, type Job } from '../../harness/Job.ts';
import { play, playAll } from '../../harness/play.ts';
import { Session, type Meter, type Rig } from '../../harness/Session.ts';
import { seededRandom } from '../../harness/statistics.ts';
import { Turns } from '../../harness/Turns.ts';
import { HUGE, type Workload } from '../../harness/workloads.ts';
import type { Options } from '../../options.ts';
import type { TimeRecord } from '../../results/time.ts';
import { shortened, type Scenario } from '../../scenarios/Scenario.ts';

const MOST_STEPS: Readonly<Record<string, number>> = { type: 15, 'receive-open': 15, 'receive-other': 15 };
/** `open` takes an even number, to end in the main chat. */
const BRIEF_STEPS: typeof MOST_STEPS = { type: 10, 'receive-open': 10, 'receive-other': 10, open: 4 };

export function jobsFor(options: Options): Job[] {
  if (options.quick || options.scenarios.length === 0) return [];
  const pages = [...options.timedEntries, ...options.compared.slice(0, 1).map(controlOf), options.floor];
  const plans = pairs(options, pages, options.workloads)
    .map(([page, workload]) => ({ page, workload, chosen: scenariosFor(options, page, workload) }))
    .filter(({ chosen }) => chosen.length > 0);
  // A page that has failed sits out the later rounds, so that its samples still line up with the others'.
  const sound = new Set(plans);
  const random = seededRandom(1);

  return Array.from({ length: options.runs }, (_, round) => ({
    doing: `timing round ${round + 1} of ${options.runs}`,
    pages,
    seconds: plans.flatMap(({ chosen }) => chosen).length * (options.brief ? 0.6 : 0.7),
    atOnce: 1,
    async run(rig, onFailure) {
      const shared = { ...rig, turns: new Turns() };
      const samples = shuffle([...sound], random).map((plan) =>
        sampleTime(shared, plan.page, plan.workload, plan.chosen, options.cpuThrottle).catch(
          (error: unknown) => {
            sound.delete(plan);
            onFailure(error);
            return [];
          },
        ),
      );
      return { times: (await Promise.all(samples)).flat() };
    },
  }));
}

function scenariosFor(options: Options, page: Page, workload: Workload): Scenario[] {
  const { brief, everywhere } = options;
  function isTimed({ id, timed }: Scenario): boolean {
    if (workload.id === HUGE) return timed === 'every size' && options.compared.includes(page);
    if (timed === 'all entries' || page.role === 'floor') return timed === 'all entries';
    if (everywhere || page.role === 'variant') return everywhere;
    if (timed === 'first size' || (brief && id === 'open')) return workload === options.workloads[0];
    return timed !== 'never';
  }
  const mostSteps = brief ? BRIEF_STEPS : MOST_STEPS;
  return options.scenarios
    .filter(isTimed)
    .map((one) => (everywhere ? one : shortened(one, mostSteps[one.id] ?? Infinity)));
}

/** One sample of each scenario, on a fresh page without the render counter. */
export function sampleTime(
  rig: Rig,
  page: Page,
  workload: Workload,
  scenarios: readonly Scenario[],
  cpuThrottle: number,
): Promise<TimeRecord[]> {
  return Session.during(rig, page, workload, 'time', async (session) => {
    const { devtools } = session;
    session.cpuThrottle = cpuThrottle;
    const clock = await startClock(devtools, cpuThrottle);
    /** Adds the page's counters to `total`, in milliseconds. */
    async function read(total: { mainThread: number; script: number }, sign: number): Promise<void> {
      const { metrics } = await devtools.send('Performance.getMetrics');
      const ms = (wanted: string): number =>
        (metrics.find(({ name }) => name === wanted)?.value ?? NaN) * 1000;
      total.mainThread += sign * ms('TaskDuration');
      // A message is delivered by a command, and `ScriptDuration` leaves out that and the promises that follow it.
      // From a task of the page's own, those promises would be counted nowhere, and reducers run in them.
      total.script += sign * (ms('ScriptDuration') + ms('DevToolsCommandDuration'));
    }

    return playAll(session, scenarios, async (scenario) => {
      const total = { mainThread: 0, script: 0, toPaint: 0 };
      const meter: Meter = {
        // A new page's counters start at nought.
        before: async () => (scenario.id === 'cold-start' ? undefined : read(total, -1)),
        async after(toPaintMs) {
          await read(total, 1);
          total.toPaint += toPaintMs;
        },
      };
      const steps = await play(session, scenario, meter);
      const each = (ms: number): number[] => [Math.round((ms / steps) * 1000) / 1000];
      const subject = { entry: page.id, workload: workload.id, scenario: scenario.id };
      const script = ['all entries', 'every size'].includes(scenario.timed)
        ? { scriptMs: each(total.script) }
        : {};
      return steps === 0
        ? []
        : [
            {
              ...subject,
              ...clock,
              ...script,
              mainThreadMs: each(total.mainThread),
              toPaintMs: each(total.toPaint),
            },
          ];
    });
  });
}

/** Prefers the thread's own CPU time, which other processes cannot add to. */
async function startClock(devtools: CDPSession, cpuThrottle: number): Promise<Pick<TimeRecord, 'wallClock'>> {
  // Throttling shows only on the wall clock.
  if (cpuThrottle === 1) {
    try {
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
      return {};
    } catch {
      // Chromium has no thread time on some Windows machines. Any other failure comes again below.
    }
  }
  await devtools.send('Performance.enable', { timeDomain: 'timeTicks' });
  return { wallClock: true };
}
