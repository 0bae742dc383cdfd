import * as v from 'valibot';
import { list, number, text } from './fields.ts';

const size = v.object({ files: number, lines: number, bytes: number });
export const viewSize = v.object({ name: text, lines: number });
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
const testTime = v.object({ entry: text, kind: v.picklist(['screen', 'app']), ms: number });

export const records = { code: list(code), testTimes: list(testTime) };
export type CodeFigures = v.InferOutput<typeof code>;
