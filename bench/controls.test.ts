// The controls that need no browser. The others are in e2e/together/controls.spec.ts.

import { existsSync, readFileSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { expect, test } from 'vitest';
import { changes } from '../changes/list.ts';
import { readExercise } from '../changes/tools/exercise.ts';
import { costOf, ourCosts } from '../changes/tools/figures.ts';
import { applied, parseFiles, readPatch } from '../changes/tools/patches.ts';
import { readProjectCode } from '../rules/projectCode.ts';
import { folderOf } from '../shared/lab/apps.ts';
import { readPublished } from './published.ts';
import { readSource } from './questions/code/readSource.ts';
import { conclusionsOf, controls, hasTurned, planted, turns } from './testing/controls.ts';

const codebase = readProjectCode();
const before = { ...readPublished(), code: readSource(codebase).code, costs: ourCosts(codebase) };

const experiments = {
  code(control) {
    const { code, smallLines } = codebase.withFiles(Object.fromEntries(planted(control)), () =>
      readSource(codebase),
    );
    return { code, smallSizes: Object.entries(smallLines).map(([entry, lines]) => ({ entry, lines })) };
  },
  changes: (control) => ({
    costs: before.costs.map((cost) => {
      const isPlanted = ([path]) => path.startsWith(`${folderOf(cost.entry)}/`);
      if (!control.under.includes(cost.change) || !Object.entries(control.plant).some(isPlanted)) return cost;
      const solution = applied(cost.change, [cost.entry]);
      const edits = [...planted(control, solution)].filter(isPlanted);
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

test('every measured verdict and piece of advice has a control', () => {
  const measured = [...conclusionsOf(before)].filter(
    ([, { verdict, isByConstruction }]) => verdict !== 'Undecided' && !isByConstruction,
  );
  expect(new Set(controls.flatMap((control) => control.turns))).toEqual(
    new Set(measured.map(([name]) => name)),
  );
});

test.skipIf(readExercise()).each(controls.filter(({ experiment }) => experiment in experiments))(
  '$turns must fail when $what',
  (control) => {
    for (const turn of turns(control, before, { ...before, ...experiments[control.experiment](control) }))
      expect(hasTurned(turn), JSON.stringify(turn)).toBe(true);
  },
);
