// The results file: a description of the run, and each question's records. It holds raw samples only.

import * as v from 'valibot';
import { list, newList, number, text } from './harness/fields.ts';
import type { Job } from './harness/Job.ts';
import type { SourceFacts } from './harness/prepare.ts';
import type { Options } from './options.ts';
import * as byName from './questions.ts';
import type { Section } from './report/Table.ts';
import { upgrade } from './upgrade.ts';

export const RESULTS_VERSION = 4;

interface Question {
  /** The schema of each list that it adds to the results. */
  readonly records: v.ObjectEntries;
  readonly jobsFor: (options: Options, source: SourceFacts) => Job[];
  readonly sectionsOf: (results: Results) => Section[];
  /** For a question whose jobs each give a part of one record. */
  readonly merge?: (records: Records) => Partial<Records>;
}

export const questions: readonly Question[] = Object.values(byName);

/** Turns `A | B` into `A & B`. */
type All<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer Both) => void
  ? Both
  : never;
type Schemas = All<(typeof byName)[keyof typeof byName]['records']>;
const schemas: Schemas = Object.assign({}, ...questions.map(({ records }) => records));

const entry = v.object({
  id: text,
  label: text,
  role: v.picklist(['app', 'variant', 'control', 'floor', 'blank']),
});

const results = v.object({
  version: v.literal(RESULTS_VERSION),
  date: text,
  commit: text,
  /** Of the apps' code, to tell later whether they have changed. */
  appsHash: v.optional(text),
  machine: text,
  browser: text,
  /** The change whose solutions were applied for the whole run, if any. */
  change: v.optional(text),
  runs: number,
  cpuThrottle: number,
  seconds: number,
  /** The run was stopped before its end. */
  partial: v.optional(v.boolean(), false),
  /** Each page that failed, and why. */
  failures: newList(text),
  /** What could not be made from apps that a reader has edited, and why. */
  leftOut: newList(text),
  entries: list(entry),
  workloads: list(v.object({ id: text, label: text })),
  scenarios: list(v.object({ id: text, title: text, unit: text })),
  ...schemas,
  /** Figures from version 1, whose experiments have been replaced. */
  retired: list(v.object({ entry: text, label: text, value: number })),
});

export type Results = v.InferOutput<typeof results> & {
  /** Whether the apps have changed since the run. Only the published figures say, and no results file does. */
  readonly isOutdated?: boolean;
};
export type Records = Pick<Results, keyof Schemas>;
export type Entry = v.InferOutput<typeof entry>;

/** Joins the records of several jobs. */
export function gather(parts: readonly Partial<Record<string, readonly unknown[]>>[]): Records {
  const lists = Object.keys(schemas).map((name) => [name, parts.flatMap((part) => part[name] ?? [])]);
  const records: Records = Object.fromEntries(lists);
  return Object.assign(records, ...questions.map(({ merge }) => merge?.(records)));
}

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
    // Versions 3 and 4 only added fields, each of which has a default.
    return v.parse(results, { ...Object(version === 1 ? upgrade(found) : found), version: RESULTS_VERSION });
  } catch (cause) {
    if (!v.isValiError(cause)) throw cause;
    const [issue] = cause.issues;
    throw new Error(
      `These results are damaged, or are not results: ${v.getDotPath(issue)} is missing or wrong.`,
      { cause },
    );
  }
}
