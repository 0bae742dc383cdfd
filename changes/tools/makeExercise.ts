// An exercise is a repository of two commits: the project, tagged `base`, and the shared part, tagged `start`.

import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyProject } from './copyProject.ts';
import { EXERCISE_FILE, EXERCISE_TEST, type Exercise } from './exercise.ts';
import { git } from './git.ts';
import { fileOf, readPatch } from './patches.ts';

export function makeExercise(exercise: Exercise, folder: string): void {
  makeBase(exercise, folder);
  applyPart(exercise.change, 'shared', folder);
  commit(folder, `Add the shared part of ${exercise.change}, and its test`, 'start');
}

export function makeBase(exercise: Exercise, folder: string): void {
  copyProject(folder);
  writeFileSync(join(folder, EXERCISE_FILE), `${JSON.stringify(exercise)}\n`);
  git(folder, ['init', '--quiet', '--initial-branch=main']);
  commit(folder, 'Triptych', 'base');
  copyFileSync(fileOf(exercise.change, 'change.spec.ts'), join(folder, EXERCISE_TEST));
}

/** Left uncommitted, so that `git diff` shows it. */
export function applySolution(id: string, app: string, folder: string): void {
  applyPart(id, app, folder);
  git(folder, ['add', '--intent-to-add', '--ignore-removal', '.']);
}

function applyPart(id: string, part: string, folder: string): void {
  if (readPatch(id, part).length > 0) git(folder, ['apply', fileOf(id, `${part}.patch`)]);
}

function commit(folder: string, message: string, tag: string): void {
  git(folder, ['add', '--all']);
  git(folder, ['commit', '--quiet', '--message', message]);
  git(folder, ['tag', tag]);
}
