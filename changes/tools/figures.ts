// What a solution cost, read from its patch. docs/changes.md defines each figure.

import { basename } from 'node:path';
import { diffArrays } from 'diff';
import { readProjectCode } from '../../rules/projectCode.ts';
import type { Codebase } from '../../rules/query/Codebase.ts';
import { folderOf, projectApps } from '../../shared/lab/apps.ts';
import { changes, type Change, type Screen } from '../list.ts';
import type { ChangeCost } from './ChangeCost.ts';
import { readExercise } from './exercise.ts';
import { applied, misfitsOf, readPatch, type FilePatch } from './patches.ts';
import { isCode } from './size.ts';
import { largestView } from './views.ts';

/** By the start of a file's name. A slice belongs to no screen, and nor does the root. */
const SCREENS: readonly [Screen, RegExp][] = [
  ['list', /^ChatList|^chatList\./],
  ['conversation', /^(ChatDetail|Composer|Conversation)|^(chatDetail|composer)\./],
  ['info', /^(ChatInfo|Activity)|^(chatInfo|activity)\./],
  ['settings', /^Settings|^settings\./],
  ['new chat', /^NewChat|^newChat\./],
];

/**
 * Of all our solutions, less any that an edit to its app has put out of date.
 * In an exercise the apps have moved on, so it keeps the figures that it was made with.
 */
export function ourCosts(codebase = readProjectCode()): readonly ChangeCost[] {
  return (
    readExercise()?.costs ??
    changes.flatMap((change) =>
      projectApps.flatMap(({ id: app }) => {
        if (misfitsOf(change.id, app).length > 0) return [];
        const files = [...applied(change.id, [app])].map(([path, text]) => [path, text ?? '']);
        return codebase.withFiles(Object.fromEntries(files), () =>
          costOf(change, app, readPatch(change.id, app), codebase),
        );
      }),
    )
  );
}

/** `codebase` has the solution in it. */
export function costOf(
  change: Change,
  app: string,
  files: readonly FilePatch[],
  codebase: Codebase,
): ChangeCost {
  const counted = files.filter(({ path }) => /\.tsx?$/.test(path) && !/\.test\.|\/testing\//.test(path));
  const edits = counted
    .map((file) => ({ ...file, runs: runsOf(file) }))
    .filter(({ runs }) => runs.length > 0);
  const total = (count: (run: Run) => number): number =>
    edits.flatMap(({ runs }) => runs).reduce((sum, run) => sum + count(run), 0);
  const touched = SCREENS.filter(([, name]) => edits.some(({ path }) => name.test(basename(path))));
  return {
    change: change.id,
    entry: app,
    files: edits.length,
    existingFiles: edits.filter(({ fate }) => fate !== 'added').length,
    added: total(({ added }) => added),
    removed: total(({ removed }) => removed),
    rewritten: total(({ added, removed }) => Math.min(added, removed)),
    tokens: total(({ tokens }) => tokens),
    inListView: edits
      .filter(({ path }) => basename(path) === 'ChatListView.tsx')
      .flatMap(({ runs }) => runs)
      .reduce((sum, run) => sum + Math.max(run.added, run.removed), 0),
    strayScreens: touched.map(([screen]) => screen).filter((screen) => !change.mentions.includes(screen)),
    largestView: largestView(codebase, folderOf(app)),
  };
}

/** Lines of code in one stretch of a hunk that has no unchanged line in it. */
interface Run {
  readonly added: number;
  readonly removed: number;
  readonly tokens: number;
}

function runsOf({ patch }: FilePatch): Run[] {
  const lines = patch.hunks
    .flatMap((hunk) => [...hunk.lines, ' '])
    .filter((line) => line[0] === ' ' || isCode(line.slice(1)));
  return (`${lines.join('\n')}\n`.match(/(^[+-].*\n)+/gm) ?? []).map((run) => {
    const [added = [], removed = []] = ['+', '-'].map((sign) =>
      run
        .split('\n')
        .filter((line) => line[0] === sign)
        .map((line) => line.slice(1)),
    );
    return { added: added.length, removed: removed.length, tokens: tokensChanged(removed, added) };
  });
}

/** Names and strings, added or removed. Unlike lines, they do not depend on where the formatter wraps. */
function tokensChanged(before: readonly string[], after: readonly string[]): number {
  const tokensOf = (lines: readonly string[]): string[] =>
    lines.flatMap((line) => line.replace(/ \/\/ .*/, '').match(/'[^']*'|\w+/g) ?? []);
  const parts = diffArrays(tokensOf(before), tokensOf(after));
  return parts.filter(({ added, removed }) => added || removed).flatMap(({ value }) => value).length;
}
