// Every lesson with a column for every app: the overview from the READMEs, and a guest's columns from its own file.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { folderOf, guests, subjects, type App } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';
import type { Column, ExcerptSpec, GuestColumns, Lesson } from '../content/Lesson.ts';
import { columnOf, lessons } from '../content/lessons.ts';
import { readSource } from './highlight.ts';

export async function readLessons(visitors: readonly App[] = guests): Promise<Lesson[]> {
  const written = await Promise.all(visitors.map(({ id }) => readGuestColumns(id)));
  const overview: Lesson = {
    id: 'overview',
    label: 'The three ideas',
    question: 'Where does the state live?',
    text: 'The service, the pixels and the pure logic are shared. All that differs is who holds the state, and how a click reaches the service and comes back.',
    columns: subjects.map(overviewOf),
    others: visitors.map(overviewOf),
  };
  const withGuests = lessons.map((lesson) => {
    const columns = visitors.map(({ id, name }, index) => {
      const [text, ...quotes] = written[index]?.[lesson.id] ?? [
        `This lesson has not been written for ${name}. It belongs in \`${guestFile(id)}\`.`,
      ];
      return columnOf(id)(text, ...quotes);
    });
    return { ...lesson, others: [...(lesson.others ?? []), ...columns] };
  });
  return [overview, ...withGuests];
}

/** Undefined for a guest that has no lessons. */
export async function readGuestColumns(app: string): Promise<GuestColumns | undefined> {
  const path = join(ROOT, guestFile(app));
  if (!existsSync(path)) return undefined;
  return (await createJiti(path).import<{ columns: GuestColumns }>(path)).columns;
}

/** The text under one heading of an app's README. */
function readmeSection(app: string, heading: RegExp): string {
  const section = readIfThere(app, 'README.md')
    ?.split(/^(?=#)/m)
    .find((part) => heading.test(part));
  return section?.replace(/^#.*\n/, '').replace(/^!\[.*$/m, '') ?? '';
}

function overviewOf({ id, idea }: App): Column<ExcerptSpec> {
  // A README's links are relative to its folder, and would lead nowhere on the site.
  const text = readmeSection(id, /^# /).replaceAll(/\[([^\]]+)\]\((?!https:)[^)]+\)/g, '$1');
  return { app: id, text: text || idea, diagram: readIfThere(id, 'diagram.svg'), excerpts: [] };
}

function guestFile(app: string): string {
  return `compare/content/guests/${app}.ts`;
}

function readIfThere(app: string, name: string): string | undefined {
  const file = `${folderOf(app)}/${name}`;
  return existsSync(join(ROOT, file)) ? readSource(file) : undefined;
}
