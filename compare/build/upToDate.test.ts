// The site builds whatever has been edited, so these tests are what keeps its quotations true.

import { describe, expect, test } from 'vitest';
import { readExercise } from '../../changes/tools/exercise.ts';
import { folderOf } from '../../shared/lab/apps.ts';
import { applied, experiments } from '../content/experiments.ts';
import { locate } from './excerpt.ts';
import { readSource } from './highlight.ts';
import { readLessons } from './readLessons.ts';

describe.skipIf(readExercise())('outside an exercise', () => {
  test('all that the lessons quote is there', async () => {
    const columns = (await readLessons()).flatMap(({ columns, others }) => [...columns, ...others]);
    for (const spec of columns.flatMap(({ excerpts }) => excerpts))
      expect(() => locate(readSource(spec.file), spec)).not.toThrow();
  });

  test.for(experiments)('the experiment $id applies, and only once', (experiment) => {
    const edited = applied(experiment, `${readSource(`${folderOf(experiment.app)}/${experiment.path}`)}\n`);
    expect(edited).toBeDefined();
    expect(applied(experiment, edited)).toBeUndefined();
  });
});
