import type { Session } from '../harness/Session.ts';
import type { Workload } from '../harness/workloads.ts';

/** Something that the apps are asked to do. It ends by checking the page. */
export interface Scenario {
  readonly id: string;
  readonly title: string;
  /** What one step is. Figures are given for each of these. */
  readonly unit: string;
  /** Unless asked for by name: timed for the floor and the variants too, at some sizes, or never. */
  readonly timed: 'all entries' | 'every size' | 'both sizes' | 'first size' | 'never';
  readonly warmUps: number;
  /** Without any, a load would be answered within the frame that asked for it, as no network does. */
  readonly latencyMs?: number;
  steps(workload: Workload): number;
  prepare?(session: Session, total: number): Promise<void>;
  /** `index` counts warm-ups too. */
  step(session: Session, index: number): Promise<void>;
  check(session: Session, total: number): Promise<void>;
}

/** The same, in at most `most` steps. */
export function shortened(scenario: Scenario, most: number): Scenario {
  return { ...scenario, steps: (workload) => Math.min(most, scenario.steps(workload)) };
}
