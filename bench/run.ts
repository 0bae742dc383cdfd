// A run: each question's jobs, those of the headline table first.

import { once } from 'node:events';
import { describe } from '../shared/model/text.ts';
import { describeMachine } from '../shared/node/machine.ts';
import type { Job } from './harness/Job.ts';
import { LeftOut } from './harness/LeftOut.ts';
import { Progress } from './harness/Progress.ts';
import { openRig } from './harness/rig.ts';
import { runJobs } from './harness/runJobs.ts';
import type { SourceFacts } from './harness/SourceFacts.ts';
import type { Options } from './options.ts';
import { prepare } from './prepare.ts';
import { jobsFor as changes } from './questions/changes/measure.ts';
import { jobsFor as code } from './questions/code/measure.ts';
import { jobsFor as consistency } from './questions/consistency/measure.ts';
import { jobsFor as memory } from './questions/memory/measure.ts';
import { jobsFor as renders } from './questions/renders/measure.ts';
import { jobsFor as rows } from './questions/rows/measure.ts';
import { jobsFor as small } from './questions/small/measure.ts';
import { jobsFor as stream } from './questions/stream/measure.ts';
import { jobsFor as time } from './questions/time/measure.ts';
import { gather } from './results/gather.ts';
import { RESULTS_VERSION, type Records, type Results } from './results/Results.ts';
import { STREAM } from './scenarios/list.ts';
import { buildPage } from './variants/buildPage.ts';

export const QUESTIONS: readonly ((options: Options, source: SourceFacts) => Job[])[] = [
  changes,
  code,
  consistency,
  memory,
  renders,
  rows,
  small,
  stream,
  time,
];

/** Once `signal` aborts, it gives what has been measured. */
export async function run(
  options: Options,
  onHeadline: (results: Results) => void,
  signal: AbortSignal,
): Promise<Results> {
  const [startedAt, stopped] = [new Date(), once(signal, 'abort')];
  const source = await prepare();
  const all = (options.small ? [small] : QUESTIONS).flatMap((jobsFor) => jobsFor(options, source));
  const first = all.filter(({ isHeadline }) => isHeadline);
  const rest = options.headline ? [] : all.filter(({ isHeadline }) => !isHeadline);
  const found = new Map<Job, Partial<Records>>();
  const failures: string[] = [];
  const leftOut = new Set<string>();
  const progress = new Progress([...first, ...rest]);
  const rig = await openRig();

  function fail(error: unknown): void {
    if (error instanceof LeftOut) leftOut.add(error.message);
    else failures.push(describe(error));
  }

  async function work(job: Job): Promise<void> {
    progress.begin(job);
    try {
      // Before anything is timed. A page that cannot be built fails when it is opened, and the job's others go on.
      await Promise.allSettled(job.pages.map(buildPage));
      found.set(job, await job.run(rig, fail));
    } catch (error) {
      fail(error);
    }
    progress.end(job);
  }

  async function runAll(jobs: readonly Job[]): Promise<Results> {
    progress.show();
    await Promise.race([runJobs(jobs, work, signal), stopped]);
    progress.hide();
    const records = gather(all.flatMap((job) => found.get(job) ?? []));
    const pages = new Map(
      [...options.entries, ...all.flatMap((job) => job.pages)].map((page) => [page.id, page]),
    );
    return {
      version: RESULTS_VERSION,
      date: startedAt.toISOString(),
      commit: source.commit,
      appsHash: source.appsHash,
      machine: describeMachine(),
      browser: `Chromium ${rig.browser.version()}`,
      change: options.change,
      runs: Math.max(0, ...records.times.map(({ mainThreadMs }) => mainThreadMs.length)),
      cpuThrottle: options.cpuThrottle,
      seconds: Math.round((Date.now() - startedAt.getTime()) / 1000),
      partial: signal.aborted,
      failures: [...failures],
      leftOut: [...leftOut],
      entries: [...pages.values()].map(({ id, label, role }) => ({ id, label, role })),
      workloads: [...new Set([...options.workloads, options.stream ?? []].flat())].map(({ id, label }) => ({
        id,
        label,
      })),
      scenarios: [...options.scenarios, ...(options.stream ? [STREAM] : [])].map(({ id, title, unit }) => ({
        id,
        title,
        unit,
      })),
      ...records,
      retired: [],
    };
  }

  try {
    const early = await runAll(first);
    if (rest.length === 0 || signal.aborted) return early;
    if (!options.small) onHeadline(early);
    return await runAll(rest);
  } finally {
    await rig.close();
  }
}
