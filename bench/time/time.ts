import type { CDPSession } from 'playwright-core';
import type { Page } from '../entries.ts';
import { play, playAll } from '../measure/play.ts';
import type { Scenario } from '../measure/scenarios.ts';
import { Session, type Meter, type Rig } from '../measure/Session.ts';
import type { TimeRecord } from '../results.ts';
import type { Workload } from '../workloads.ts';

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
      const script = scenario.timed === 'all entries' ? { scriptMs: each(total.script) } : {};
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
