// `npm run change`: the changes as exercises.

import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { costTable } from '../bench/questions/changes/section.ts';
import { tableText, terminalWidth } from '../bench/report/text.ts';
import { changeNamed, changes, type Change } from '../changes/list.ts';
import { fillOrLeave } from '../changes/tools/copyProject.ts';
import { EXERCISE_TEST, readExercise } from '../changes/tools/exercise.ts';
import { costOf, ourCosts } from '../changes/tools/figures.ts';
import { diffSince } from '../changes/tools/git.ts';
import { applySolution, makeExercise } from '../changes/tools/makeExercise.ts';
import { applied, fileOf, parseFiles } from '../changes/tools/patches.ts';
import { readProjectCode } from '../rules/projectCode.ts';
import { folderOf, projectApps } from '../shared/lab/apps.ts';
import { readArguments } from '../shared/node/flags.ts';
import { ROOT, typedIn } from '../shared/node/paths.ts';

const APPS = projectApps.map(({ id }) => id);
const HELP = `Usage: npm run change -- ID [--app APP] [--solution] [--into DIR]

Makes a copy of the project with a change's shared part and its test, for you to solve.

${changes.map(({ id, title, tests }) => `  ${id.padEnd(20)}${title}. ${tests}`).join('\n')}

  --app APP    ${APPS.join(', ')}.
               Default: all of them
  --solution   Apply our solution too
  --into DIR   An empty or new folder outside the project. Default: a temporary one

In the copy, \`npm run change\` shows your figures beside ours.`;

export function change(args: string[]): void {
  const {
    values: flags,
    positionals: [id, extra],
  } = readArguments(args, {
    app: { type: 'string' },
    solution: { type: 'boolean' },
    into: { type: 'string' },
    help: { type: 'boolean' },
  });
  const exercise = readExercise();
  if (exercise && !flags.help) {
    if (id && id !== exercise.change)
      throw new Error(`This is a copy for ${exercise.change}. Start another from the project.`);
    return compareWithOurs(changeNamed(exercise.change));
  }
  if (flags.help || args.length === 0) return console.log(HELP);
  if (extra !== undefined) throw new Error(`Name one change, and not also "${extra}".`);
  const chosen = changeNamed(id ?? '').id;
  if (flags.app !== undefined && !APPS.includes(flags.app))
    throw new Error(`--app must be one of ${APPS.join(', ')}; not "${flags.app}".`);
  if (flags.into?.trim() === '') throw new Error('--into cannot be empty.');
  applied(chosen); // Fails now, before anything is written, if a patch is out of date.

  const apps = flags.app ? [flags.app] : APPS;
  const folder = flags.into
    ? resolve(typedIn(), flags.into)
    : join(tmpdir(), `triptych-${chosen}-${randomUUID().slice(0, 8)}`);
  fillOrLeave(folder, () => {
    makeExercise({ change: chosen, costs: ourCosts() }, folder);
    if (flags.solution) for (const app of apps) applySolution(chosen, app, folder);
  });
  console.log(`${readFileSync(fileOf(chosen, 'request.md'), 'utf8')}
Your copy${flags.solution ? ', with our solution,' : ''} is in ${folder}
The test is ${EXERCISE_TEST}. In that folder, this runs it:

  npm run test:e2e -- change.spec ${apps.map((app) => `--project ${app}`).join(' ')}

  npm run dev                       to try the apps
  git add -N . && git diff start    to see ${flags.solution ? 'the solution' : 'your work'}
  npm run change                    to see its figures beside ours

The copy holds our solutions too, in changes/${chosen}/ and on its site's Change page.
Leave those closed until you have tried.`);
}

function compareWithOurs(request: Change): void {
  const codebase = readProjectCode();
  const ours = ourCosts().filter((cost) => cost.change === request.id);
  const yours = APPS.map((app) =>
    costOf(request, app, parseFiles(diffSince(ROOT, 'start', [folderOf(app)])), codebase),
  ).filter(({ files }) => files > 0);
  const columns = ours.flatMap((cost) => [
    ...yours
      .filter(({ entry }) => entry === cost.entry)
      .map((own) => ({ label: `Your ${own.entry}`, cost: own })),
    { label: `Our ${cost.entry}`, cost },
  ]);
  console.log(tableText(costTable(request.title, columns), terminalWidth()));
  if (yours.length === 0) console.log('\nYou have not changed an app yet.');
}
