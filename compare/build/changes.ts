// The Change page, cut from the patches.

import { marked } from 'marked';
import { outdatedNote, readPublished } from '../../bench/published.ts';
import { cheapest, linesOf } from '../../bench/questions/changes/figures.ts';
import { changeTable } from '../../bench/questions/changes/section.ts';
import { noteHtml, tableHtml } from '../../bench/report/html.ts';
import type { Results } from '../../bench/results/Results.ts';
import { changes, type Change } from '../../changes/list.ts';
import { readExercise } from '../../changes/tools/exercise.ts';
import { ourCosts } from '../../changes/tools/figures.ts';
import { misfitsOf, readPatch } from '../../changes/tools/patches.ts';
import { projectApps, subjects } from '../../shared/lab/apps.ts';
import type { ChangeContent, FileDiff } from '../content/Changes.ts';
import { diffLinesOf } from './diffLines.ts';
import { readSource } from './highlight.ts';

export async function readChanges(): Promise<ChangeContent[]> {
  const [published, current] = [readPublished(), ourCosts()];
  // A solution that no longer applies keeps the figures that were published for it.
  const outOfDate = published.costs.filter(
    (old) => !current.some(({ change, entry }) => change === old.change && entry === old.entry),
  );
  const results = { ...published, costs: [...current, ...outOfDate] };
  return Promise.all(changes.map((change) => contentOf(change, results)));
}

async function contentOf(change: Change, results: Results): Promise<ChangeContent> {
  const { id, title, tests } = change;
  const prose = (name: string): string =>
    marked.parse(readSource(`changes/${id}/${name}.md`).replace(/^# .*/, ''), { async: false });
  return {
    id,
    title,
    tests,
    request: prose('request'),
    solutions: await Promise.all(
      projectApps.map(async ({ id: app }) => ({
        app,
        lines: linesOf(results, app, id),
        files: await diffOf(id, app),
      })),
    ),
    shared: await diffOf(id, 'shared'),
    figures: `${tableHtml(changeTable(results, id), 'Figures')}${noteHtml(outdatedNote(results))}<p><a href="#/method/changes">How these are measured</a></p>`,
    prediction: predictionOf(change, results),
    why: prose('why'),
  };
}

function predictionOf({ id, predicted, isAmongThree }: Change, results: Results): string {
  const names = (apps: readonly string[]): string[] =>
    apps.flatMap((app) => projectApps.find((one) => one.id === app)?.name ?? []);
  const field = (isAmongThree ? subjects : projectApps).map((app) => app.id);
  const winners = cheapest(results, field, id);
  const found = `${winners.length > 1 ? 'a tie between ' : ''}${new Intl.ListFormat('en-GB').format(names(winners))}`;
  const outcome = winners.includes(predicted[0] ?? '') ? 'held' : 'failed';
  return `We predicted that the cheapest ${isAmongThree ? 'of our first three apps' : 'of the six apps'} would be ${names(predicted).join(', then ')}. By lines touched it was ${found}, so the prediction ${outcome}.`;
}

function diffOf(id: string, part: string): Promise<FileDiff[]> {
  // An exercise has a shared part applied, and is meant to move on.
  const misfits = readExercise() ? [] : misfitsOf(id, part);
  return Promise.all(
    readPatch(id, part).map(async ({ path, patch }) => ({
      path,
      lines: await diffLinesOf(path, patch),
      isOutOfDate: misfits.includes(path),
    })),
  );
}
