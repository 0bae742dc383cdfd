// The controls that need no browser. The others are in e2e/together/controls.spec.ts.

import { existsSync, readFileSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { expect, test } from 'vitest';
import { changes } from '../changes/list.ts';
import { readExercise } from '../changes/tools/exercise.ts';
import { costOf, ourCosts } from '../changes/tools/figures.ts';
import { applied, parseFiles, readPatch } from '../changes/tools/patches.ts';
import { readProjectCode } from '../rules/projectCode.ts';
import { judge } from './conclusions/claims.ts';
import { readPublished } from './published.ts';
import { readSource } from './questions/code/readSource.ts';
import { controls, hasTurned, planted, turns } from './testing/controls.ts';

const codebase = readProjectCode();
const before = { ...readPublished(), code: readSource(codebase).code, costs: ourCosts(codebase) };

const experiments = {
  code: (control) => ({
    code: codebase.withFiles(Object.fromEntries(planted(control)), () => readSource(codebase).code),
  }),
  changes: (control) => ({
    costs: before.costs.map((cost) => {
      if (control.under && !control.under.includes(cost.change)) return cost;
      const solution = applied(cost.change, [cost.entry]);
      const edits = [...planted(control, solution)].filter(([path]) => path.startsWith(`${cost.entry}/`));
      const patches = edits.flatMap(([path, text]) =>
        parseFiles(
          createTwoFilesPatch(
            `a/${path}`,
            `b/${path}`,
            existsSync(path) ? readFileSync(path, 'utf8') : '',
            text,
          ),
        ),
      );
      const files = [
        ...readPatch(cost.change, cost.entry).filter(({ path }) => !control.plant[path]),
        ...patches,
      ];
      const texts = Object.fromEntries([...solution, ...edits].map(([path, text]) => [path, text ?? '']));
      return codebase.withFiles(texts, () =>
        costOf(
          changes.find(({ id }) => id === cost.change),
          cost.entry,
          files,
          codebase,
        ),
      );
    }),
  }),
};

test('every measured verdict has a control', () => {
  const measured = judge(before).filter(
    ({ verdict, isByConstruction }) => verdict !== 'Not measurable' && !isByConstruction,
  );
  expect(new Set(controls.flatMap(({ claims }) => claims))).toEqual(
    new Set(measured.map(({ number }) => number)),
  );
});

test.skipIf(readExercise()).each(controls.filter(({ experiment }) => experiment in experiments))(
  'verdict $claims turns when $what',
  (control) => {
    for (const turn of turns(control, before, { ...before, ...experiments[control.experiment](control) }))
      expect(hasTurned(turn), JSON.stringify(turn)).toBe(true);
  },
);
