// The site's text, code and figures, made while building from the apps' own files and the published results.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { answerTo } from '../../bench/conclusions/answer.ts';
import { readPublished } from '../../bench/published.ts';
import { inlineHtml, toChooseHtml, toHtml, type Links } from '../../bench/report/html.ts';
import { ROOT } from '../../shared/node/paths.ts';
import type { Column, CourseLesson, Excerpt, ExcerptSpec, Lesson } from '../content/Lesson.ts';
import { locate } from '../content/locate.ts';
import { readChanges } from './changes.ts';
import { docAsHtml } from './docAsHtml.ts';
import { readBusyRoom, readEditable } from './editable.ts';
import { highlight, readSource } from './highlight.ts';
import { readMigrating } from './migrating.ts';
import { readCourse } from './readCourse.ts';
import { readLessons } from './readLessons.ts';
import { buildSandbox } from './sandbox.ts';
import { readSmallFiles } from './smallFiles.ts';
import { readSymbols } from './symbols.ts';

const html = (markdown: string): string => marked.parse(markdown, { async: false });

const LINKS: Links = {
  section: (id) => `#/results/${id}`,
  table: (id) => `#/results/${id}`,
  method: (anchor) => `#/method/${anchor}`,
  choose: '#/choose',
};

async function excerptOf(spec: ExcerptSpec): Promise<Excerpt> {
  const { start, end, indent } = locate(readSource(spec.file), spec);
  return {
    file: spec.file,
    start: start + 1,
    lines: (await highlight(spec.file, indent)).slice(start, end + 1),
  };
}

/** A reader may rewrite what a lesson quotes, and their site must still build. Only the tests insist on a match. */
async function built(column: Column<ExcerptSpec>): Promise<Column<Excerpt>> {
  const excerpts = await Promise.all(column.excerpts.map((spec) => excerptOf(spec).catch(() => undefined)));
  return {
    ...column,
    text: html(column.text),
    excerpts: excerpts.filter((excerpt) => excerpt !== undefined),
    outOfDate: column.excerpts.filter((_spec, index) => !excerpts[index]),
  };
}

/** Each is the default export of the module `content:NAME`, whose type is in `content.d.ts`. */
export const content: Readonly<Record<string, () => unknown>> = {
  lessons: async (): Promise<Lesson<Excerpt>[]> =>
    Promise.all(
      (await readLessons()).map(async (lesson) => ({
        ...lesson,
        text: html(lesson.text),
        closing: lesson.closing && html(lesson.closing),
        columns: await Promise.all(lesson.columns.map(built)),
        others: await Promise.all((lesson.others ?? []).map(built)),
      })),
    ),

  course: async (): Promise<CourseLesson<Excerpt>[]> =>
    Promise.all(
      (await readCourse()).map(async (lesson) => ({
        ...lesson,
        text: html(lesson.text),
        closing: lesson.closing && html(lesson.closing),
        columns: await Promise.all(
          lesson.columns.map(async (column) => ({ ...column, ...(await built(column)) })),
        ),
      })),
    ),

  small: readSmallFiles,

  symbols: () => readSymbols(),

  editable: readEditable,

  'busy-room': readBusyRoom,

  sandbox: buildSandbox,

  answer: () => inlineHtml(answerTo(readPublished()).answer.text),

  start: () => docAsHtml(readSource('docs/start.md'), 'start'),

  workshop: () => html(readSource('docs/workshop.md')),

  async sources() {
    const { shared, apps } = readSymbols();
    const places = [shared, ...Object.values(apps).map((app) => app.places)].flatMap(Object.values);
    const quoted = (await readLessons())
      .flatMap(({ columns, others = [] }) => [...columns, ...others])
      .flatMap(({ excerpts }) => excerpts);
    const files = new Set([
      ...quoted.map(({ file }) => file).filter((file) => existsSync(join(ROOT, file))),
      ...places.map((place) => place.replace(/:\d+$/, '')),
    ]);
    return Object.fromEntries(
      await Promise.all([...files].map(async (file) => [file, await highlight(file)])),
    );
  },

  changes: readChanges,

  method: () => docAsHtml(readSource('docs/benchmark.md'), 'method'),

  migrating: readMigrating,

  choose: () => toChooseHtml(readPublished(), LINKS, '#/migrate'),

  results: () => toHtml(readPublished(), LINKS),
};
