import type { Job } from './Job.ts';

/** Starts the jobs in order, each as soon as it and all that are running allow one more. `work` must not reject. */
export async function runJobs(
  jobs: readonly Job[],
  work: (job: Job) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const running = new Map<Job, Promise<unknown>>();
  for (const job of jobs) {
    while ([job, ...running.keys()].some(({ atOnce }) => running.size >= atOnce))
      await Promise.race(running.values());
    if (signal.aborted) return;
    running.set(
      job,
      work(job).then(() => running.delete(job)),
    );
  }
  await Promise.all(running.values());
}
