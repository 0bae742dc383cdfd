import type { CDPSession } from 'playwright-core';
import type { Page } from '../entries.ts';
import type { TimeRecord } from '../results.ts';
import type { Workload } from '../workloads.ts';
import { play, playAll } from './play.ts';
import type { Scenario } from './scenarios.ts';
import { Session, type Meter, type Rig } from './Session.ts';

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
    const busyMs = async (): Promise<number> => {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN) * 1000;
    };

    return playAll(session, scenarios, async (scenario) => {
      const total = { mainThread: 0, toPaint: 0 };
      const meter: Meter = {
        async before() {
          // A new page's counter starts at nought.
          if (scenario.id !== 'cold-start') total.mainThread -= await busyMs();
        },
        async after(toPaintMs) {
          total.mainThread += await busyMs();
          total.toPaint += toPaintMs;
        },
      };
      const steps = await play(session, scenario, meter);
      const each = (ms: number): number[] => [Math.round((ms / steps) * 1000) / 1000];
      const subject = { entry: page.id, workload: workload.id, scenario: scenario.id };
      return steps === 0
        ? []
        : [{ ...subject, ...clock, mainThreadMs: each(total.mainThread), toPaintMs: each(total.toPaint) }];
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
