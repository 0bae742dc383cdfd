import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../shared/node/paths.ts';
import type { ChangeCost } from './ChangeCost.ts';

/** The file that makes a folder an exercise, and not the project itself. */
export const EXERCISE_FILE = 'changes/exercise.json';
/** The change's test joins the shared suite there. */
export const EXERCISE_TEST = 'e2e/apps/change.spec.ts';

export interface Exercise {
  readonly change: string;
  readonly costs: readonly ChangeCost[];
}

export function readExercise(root: string = ROOT): Exercise | undefined {
  const file = join(root, EXERCISE_FILE);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}
