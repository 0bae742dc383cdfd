import type { Options } from '../options.ts';
import type { Records } from '../results/Results.ts';
import type { Page } from './entries.ts';
import type { Rig } from './Session.ts';
import type { Workload } from './workloads.ts';

/** A piece of a run. If it fails, only its own records are lost. */
export interface Job {
  /** Shown beside the progress bar. */
  readonly doing: string;
  /** The pages that it opens. They are built first. */
  readonly pages: readonly Page[];
  /** Roughly how much it adds to a run on two cores, from which the time left is worked out. */
  readonly seconds: number;
  /** The most jobs that may run meanwhile, itself included. */
  readonly atOnce: number;
  /** Whether the headline table needs it. Such jobs run first. */
  readonly isHeadline?: boolean;
  /** `onFailure` is for a job with several pages, which goes on without one of them. */
  run(rig: Rig, onFailure: (error: unknown) => void): Promise<Partial<Records>>;
}

/** Counts and heap do not depend on speed, so their pages share the machine. */
export const SHARED = 4;

/** Each page at each size. A variant that runs beside its app gets only the first size, unless a scenario was named. */
export function pairs(
  options: Options,
  pages: readonly Page[],
  sizes: readonly Workload[],
): [Page, Workload][] {
  return sizes.flatMap((workload) =>
    pages
      .filter((page) => workload === options.workloads[0] || !isAside(options, page))
      .map((page): [Page, Workload] => [page, workload]),
  );
}

export function isAside({ compared, everywhere }: Options, page: Page): boolean {
  return page.role === 'variant' && !everywhere && !compared.includes(page);
}
