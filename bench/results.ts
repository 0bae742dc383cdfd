// The results file. It holds raw samples only: every median, ratio and verdict is computed from it.

import * as v from 'valibot';
import { upgrade } from './upgrade.ts';

export const RESULTS_VERSION = 2;
export const REOPEN_LATENCY_MS = 200;
export const LOAD_LATENCY_MS = 60;
export const CONSISTENCY_JITTER_MS = 30;
export const FACTS = ['title', 'clock', 'last message'] as const;

const [text, number] = [v.string(), v.number()];
const list = <Item extends v.GenericSchema>(item: Item) => v.pipe(v.array(item), v.readonly());
const samples = v.pipe(v.array(number), v.minLength(1));
/** `entry` is such as `redux`, `redux:no-memo` or `floor`. */
const subject = { entry: text, workload: text };

const entry = v.object({
  id: text,
  label: text,
  role: v.picklist(['app', 'variant', 'control', 'floor', 'blank']),
});
const counts = v.object({ mounts: number, rerenders: number, wasted: number });
const layer = v.picklist(['wiring', 'views', 'library']);
const renders = v.object({
  ...subject,
  scenario: text,
  events: v.pipe(number, v.minValue(1)),
  commits: number,
  components: list(v.object({ ...counts.entries, name: text, layer })),
});

/** One sample for each round: the mean over its events. Samples at one index come from one round. */
const times = v.object({
  ...subject,
  scenario: text,
  mainThreadMs: samples,
  toPaintMs: samples,
  scriptMs: v.optional(samples),
  /** Set if these are busy time on the wall clock, instead of the thread's CPU time. */
  wallClock: v.optional(v.literal(true)),
});

/** `data` and `code` are there only where a snapshot of the heap was taken. */
const footprint = v.object({
  heap: number,
  nodes: number,
  listeners: number,
  data: v.optional(number),
  code: v.optional(number),
});
const stage = v.picklist(['started', 'opened', 'typed', 'received', 'visited']);
/** One fresh page. */
const memory = v.object({
  ...subject,
  stages: v.record(stage, footprint),
  reopenMs: v.optional(number),
  scriptGzipBytes: number,
});
const churn = v.object({ ...subject, rounds: list(v.object({ ...footprint.entries, round: number })) });

/** One fact that the page shows in two places, through one scenario. */
const consistency = v.object({
  entry: text,
  scenario: text,
  fact: v.picklist(FACTS),
  events: number,
  /** The frames in which both places showed it. */
  frames: number,
  wrongMs: number,
  /** The events after which they still differed, once all had settled. */
  wrongAtRest: number,
});

const size = v.object({ files: number, lines: number, bytes: number });
const viewSize = v.object({ name: text, lines: number });
const test = v.optional(v.object({ setUpLines: number, needsDom: v.boolean() }));
const code = v.object({
  entry: text,
  wiring: size,
  /** The part of `wiring` that is navigation. */
  navigation: v.optional(size),
  kit: size,
  largestView: v.optional(viewSize),
  tests: v.object({ screen: test, app: test }),
});

/** One app's solution to one change request. A line that is `rewritten` is among both `added` and `removed`. */
const cost = v.object({
  change: text,
  entry: text,
  files: number,
  existingFiles: number,
  added: number,
  removed: number,
  rewritten: number,
  tokens: number,
  /** Lines touched in `ChatListView.tsx`. */
  inListView: number,
  strayScreens: list(text),
  largestView: viewSize,
});

const results = v.object({
  version: v.literal(RESULTS_VERSION),
  date: text,
  commit: text,
  machine: text,
  browser: text,
  /** The change whose solutions were applied for the whole run, if any. */
  change: v.optional(text),
  runs: number,
  cpuThrottle: number,
  seconds: number,
  entries: list(entry),
  workloads: list(v.object({ id: text, label: text })),
  scenarios: list(v.object({ id: text, title: text, unit: text })),
  renders: list(renders),
  times: list(times),
  memory: list(memory),
  churn: list(churn),
  consistency: list(consistency),
  code: list(code),
  testTimes: list(v.object({ entry: text, kind: v.picklist(['screen', 'app']), ms: number })),
  costs: list(cost),
  /** Measured with one change's solutions applied. */
  changed: list(v.object({ change: text, renders: list(renders), memory: list(memory) })),
  /** Figures from an older version, whose experiments have been replaced. */
  retired: list(v.object({ entry: text, label: text, value: number })),
});

export type Results = v.InferOutput<typeof results>;
export type Entry = v.InferOutput<typeof entry>;
export type Layer = v.InferOutput<typeof layer>;
export type RenderCounts = v.InferOutput<typeof counts>;
export type RenderRecord = v.InferOutput<typeof renders>;
export type TimeRecord = v.InferOutput<typeof times>;
export type Footprint = v.InferOutput<typeof footprint>;
export type Stage = v.InferOutput<typeof stage>;
export type MemoryRecord = v.InferOutput<typeof memory>;
export type ChurnRecord = v.InferOutput<typeof churn>;
export type ConsistencyRecord = v.InferOutput<typeof consistency>;
export type Fact = ConsistencyRecord['fact'];
export type CodeSize = v.InferOutput<typeof size>;
export type ViewSize = v.InferOutput<typeof viewSize>;
export type CodeFigures = v.InferOutput<typeof code>;
export type ChangeCost = v.InferOutput<typeof cost>;

/** Results of this version or an older one. */
export function parseResults(json: string): Results {
  const found: unknown = JSON.parse(json);
  const version: unknown = Reflect.get(Object(found), 'version');
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new Error('These are not benchmark results: they have no version.');
  if (version > RESULTS_VERSION)
    throw new Error(
      `These results are version ${version}, from a newer Triptych. This one reads up to version ${RESULTS_VERSION}.`,
    );
  try {
    return v.parse(results, version === 1 ? upgrade(found) : found);
  } catch (cause) {
    if (!v.isValiError(cause)) throw cause;
    const [issue] = cause.issues;
    throw new Error(
      `These results are damaged, or are not results: ${v.getDotPath(issue)} is missing or wrong.`,
      { cause },
    );
  }
}
