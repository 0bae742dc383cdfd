import { expect, test } from 'vitest';
import { apps, folderOf, guests } from '../../shared/lab/apps.ts';
import { lessons } from '../content/lessons.ts';
import { locate } from '../content/locate.ts';
import { readSource } from './highlight.ts';
import { readGuestColumns, readLessons } from './readLessons.ts';

test('every lesson has a column for every app', async () => {
  for (const { id, columns, others } of await readLessons())
    expect(new Set([...columns, ...others].map(({ app }) => app)), id).toEqual(
      new Set(apps.map((app) => app.id)),
    );
});

test.for(guests)(
  '$id, if it has lessons, has them all, and quotes its real files',
  async ({ id }, { skip }) => {
    const columns = await readGuestColumns(id);
    if (!columns) skip();
    expect(Object.keys(columns).toSorted()).toEqual(lessons.map((lesson) => lesson.id).toSorted());
    for (const [lesson, [text, ...quotes]] of Object.entries(columns)) {
      expect([text.length, quotes.length], lesson).not.toContain(0);
      for (const [file, from, through] of quotes)
        expect(() => locate(readSource(`${folderOf(id)}/${file}`), { file, from, through })).not.toThrow();
    }
  },
);

test('an app without lessons shows its idea, and says where they belong', async () => {
  const [overview, first] = await readLessons([{ id: 'unwritten', name: 'Unwritten', idea: 'An idea.' }]);
  expect(overview.others).toEqual([{ app: 'unwritten', text: 'An idea.', excerpts: [] }]);
  expect(first.others[0].text).toContain('compare/content/guests/unwritten.ts');
});
