// The results file. It holds raw samples only: every median, ratio and verdict is computed from it.

export const RESULTS_VERSION = 1;
export const REOPEN_LATENCY_MS = 200;

export interface Entry {
  /** `redux`, `redux:no-memo`, `floor`… */
  readonly id: string;
  readonly label: string;
  readonly role: 'app' | 'variant' | 'control' | 'floor' | 'blank';
}

interface Subject {
  readonly entry: string;
  readonly workload: string;
}

export type Layer = 'wiring' | 'views' | 'library';

export interface RenderCounts {
  readonly mounts: number;
  readonly rerenders: number;
  readonly wasted: number;
}

export interface RenderRecord extends Subject {
  readonly scenario: string;
  readonly events: number;
  readonly seconds: number;
  readonly commits: number;
  readonly disagreements: number;
  readonly components: readonly (RenderCounts & { readonly name: string; readonly layer: Layer })[];
}

/** One sample for each run: the mean over that run's events. Samples at one index come from one round. */
export interface TimeRecord extends Subject {
  readonly scenario: string;
  readonly mainThreadMs: number[];
  readonly toPaintMs: number[];
  /** Set if `mainThreadMs` is busy time on the wall clock, instead of the thread's CPU time. */
  readonly wallClock?: true;
}

export interface Footprint {
  readonly heap: number;
  readonly nodes: number;
  readonly listeners: number;
}

export type Stage = 'started' | 'opened' | 'typed' | 'received' | 'visited';

/** One fresh page. */
export interface MemoryRecord extends Subject {
  readonly stages: Partial<Record<Stage, Footprint>>;
  readonly reopenMs?: number;
  readonly scriptGzipBytes: number;
}

export interface ChurnRecord extends Subject {
  readonly rounds: readonly (Footprint & { readonly round: number })[];
}

export interface CodeSize {
  readonly files: number;
  readonly lines: number;
  readonly bytes: number;
}

export interface CodeFigures {
  readonly entry: string;
  readonly wiring: CodeSize;
  readonly kit: CodeSize;
  readonly largestView: { readonly name: string; readonly lines: number; readonly branches: number };
  readonly views: readonly { readonly name: string; readonly dependsOn: readonly string[] }[];
  readonly tests: Partial<
    Record<'screen' | 'app', { readonly setUpLines: number; readonly needsDom: boolean }>
  >;
  readonly screens: readonly {
    readonly name: string;
    readonly modules: number;
    readonly imports: readonly string[];
  }[];
  readonly features: readonly { readonly name: string; readonly files: number; readonly lines: number }[];
  readonly viewModelFields: { readonly hidden: number; readonly shown: number };
  readonly hasReuseTest: boolean;
}

export interface ViewSize {
  readonly name: string;
  readonly lines: number;
}

/** One app's solution to one change request. A line that is `rewritten` is among both `added` and `removed`. */
export interface ChangeCost {
  readonly change: string;
  readonly entry: string;
  readonly files: number;
  readonly existingFiles: number;
  readonly added: number;
  readonly removed: number;
  readonly rewritten: number;
  readonly strayScreens: readonly string[];
  readonly largestView: ViewSize;
}

export interface Results {
  readonly version: typeof RESULTS_VERSION;
  readonly date: string;
  readonly commit: string;
  readonly machine: string;
  readonly browser: string;
  readonly runs: number;
  readonly cpuThrottle: number;
  readonly seconds: number;
  readonly entries: readonly Entry[];
  readonly workloads: readonly { readonly id: string; readonly label: string }[];
  readonly scenarios: readonly { readonly id: string; readonly title: string; readonly unit: string }[];
  readonly renders: readonly RenderRecord[];
  readonly times: readonly TimeRecord[];
  readonly memory: readonly MemoryRecord[];
  readonly churn: readonly ChurnRecord[];
  readonly code: readonly CodeFigures[];
}

export function parseResults(json: string): Results {
  const results: Results = JSON.parse(json);
  const version: unknown = results.version;
  if (version === RESULTS_VERSION) return results;
  throw new Error(
    `These results are version ${String(version)}; only version ${String(RESULTS_VERSION)} can be read.`,
  );
}
