// `npm run change:refresh` and `npm run test:changes`. Each takes the ids of changes, or else does all of them.

import { resolve } from 'node:path';
import { changeNamed, changes } from '../changes/list.ts';
import { readExercise } from '../changes/tools/exercise.ts';
import { refresh, save } from '../changes/tools/refresh.ts';
import { verify } from '../changes/tools/verify.ts';
import { readArguments } from '../shared/node/flags.ts';
import { typedIn } from '../shared/node/paths.ts';

const chosen = (ids: readonly string[]): string[] =>
  (ids.length > 0 ? ids.map(changeNamed) : changes).map(({ id }) => id);

export function refreshChanges(args: string[]): void {
  const {
    values: { from },
    positionals,
  } = readArguments(args, { from: { type: 'string' } });
  if (readExercise()) throw new Error('Run this in the project, and name this copy with --from.');
  if (from !== undefined && positionals.length !== 1) throw new Error('--from needs the id of one change.');
  for (const id of chosen(positionals)) {
    if (from === undefined) refresh(id);
    else save(id, resolve(typedIn(), from));
    console.log(`Written: changes/${id}`);
  }
}

export function testChanges(args: string[]): void {
  const { values, positionals } = readArguments(args, { slice: { type: 'boolean' } });
  if (readExercise()) return console.log('In an exercise, the change’s test is part of the shared suite.');
  for (const id of chosen(positionals)) verify(id, values.slice ?? false);
}
