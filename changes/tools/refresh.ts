// `npm run change:refresh`: merges patches with apps that have moved on, and writes them again.

import { execSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { folderOf } from '../../shared/lab/apps.ts';
import { describe } from '../../shared/model/text.ts';
import { ROOT } from '../../shared/node/paths.ts';
import { EXERCISE_TEST, readExercise } from './exercise.ts';
import { diffSince, git } from './git.ts';
import { makeBase } from './makeExercise.ts';
import { fileOf, PARTS, readPatch } from './patches.ts';

export function refresh(id: string): void {
  const folder = mkdtempSync(join(tmpdir(), `triptych-${id}-`));
  makeBase({ change: id, costs: [] }, folder);
  // A patch names the files that it was made from, and the project's history has them.
  const objects = resolve(ROOT, git(ROOT, ['rev-parse', '--git-path', 'objects']).trim());
  const failures = PARTS.filter((part) => readPatch(id, part).length > 0).flatMap((part) => {
    try {
      git(folder, ['apply', '--3way', fileOf(id, `${part}.patch`)], {
        GIT_ALTERNATE_OBJECT_DIRECTORIES: objects,
      });
      return [];
    } catch (error) {
      return describe(error)
        .split('\n')
        .filter((line) => /conflicts|error/.test(line));
    }
  });
  if (failures.length > 0)
    throw new Error(
      `${failures.join(' ')} Mend that in ${folder}, then run: npm run change:refresh -- ${id} --from ${folder}`,
    );
  save(id, folder);
  rmSync(folder, { recursive: true });
}

/** Writes the change's patches and its test from an exercise that has every solution in it. */
export function save(id: string, folder: string): void {
  if (readExercise(folder)?.change !== id) throw new Error(`"${folder}" is not a copy made for ${id}.`);
  const [, ...apps] = PARTS;
  const marked = /^\+(<{7}|>{7}) /m.test(diffSince(folder, 'base', ['.']));
  if (marked) throw new Error(`There are still conflict marks in ${folder}.`);
  execSync('npm run --silent format', { cwd: folder, stdio: 'pipe' });

  const patches = PARTS.map((part) => {
    const text = diffSince(
      folder,
      'base',
      part === 'shared'
        ? [...apps.map(folderOf), EXERCISE_TEST].map((path) => `:!${path}`)
        : [folderOf(part)],
    );
    if (!text && readPatch(id, part).length > 0)
      throw new Error(`"${folder}" has no changes for ${part}, so nothing was written.`);
    return { part, text };
  });
  for (const { part, text } of patches) writeFileSync(fileOf(id, `${part}.patch`), text);
  copyFileSync(join(folder, EXERCISE_TEST), fileOf(id, 'change.spec.ts'));
}
