// Builds a variant, or the solutions to a change, when a page of it is first wanted.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, projectApps } from '../../shared/lab/apps.ts';
import { buildIfStale } from '../../shared/node/build.ts';
import { PAGES } from '../../shared/node/paths.ts';
import { isVariant, VARIANTS, type Page } from '../harness/entries.ts';
import { LeftOut } from '../harness/LeftOut.ts';
import { Turns } from '../harness/Turns.ts';
import { buildWhatFits } from './buildWhatFits.ts';

/** Why an app is missing from a folder of pages, by the app's id. */
type Reasons = Readonly<Record<string, string>>;

const builds = new Map<string, Promise<Reasons>>();
/** One build at a time: jiti hands a second `import()` a module that the first has not finished loading. */
const turns = new Turns();

/** Throws `LeftOut` if the page's variant or solution no longer fits its app. */
export async function buildPage({ server, path }: Page): Promise<void> {
  const [folder = ''] = path.split('/');
  if (server !== 'bench' || folder === 'floor') return;
  const reasons = Object.entries(await buildFolder(folder));
  // The floor's pages are built along with the apps, so they are missing when all the apps are.
  const [app, reason] =
    reasons.find(([id]) => path === `${folder}/${folderOf(id)}/`) ??
    (reasons.length === appsIn(folder).length ? reasons[0] : undefined) ??
    [];
  if (app && reason) throw new LeftOut(describeGap(folder, app, reason));
}

export function describeGap(folder: string, app: string, reason: string): string {
  return `${isVariant(folder) ? 'the variant' : 'the solution to'} ${folder} in ${app}. ${reason}`;
}

function appsIn(folder: string): readonly string[] {
  return isVariant(folder) ? VARIANTS[folder].apps : projectApps.map(({ id }) => id);
}

/** A folder holds a variant, or the solutions to a change. */
export function buildFolder(folder: string): Promise<Reasons> {
  async function build(apps: readonly string[]): Promise<void> {
    if (isVariant(folder)) return (await import('./variants.ts')).buildVariant(folder, apps);
    const { applied } = await import('../../changes/tools/patches.ts');
    return (await import('./buildEdited.ts')).buildEdited(folder, applied(folder, ['shared', ...apps]), apps);
  }
  const gaps = join(PAGES, folder, 'left-out.json');
  async function buildAndNoteGaps(): Promise<void> {
    const reasons = await buildWhatFits(appsIn(folder), build);
    mkdirSync(join(PAGES, folder), { recursive: true });
    writeFileSync(gaps, JSON.stringify(reasons));
  }
  const built =
    builds.get(folder) ??
    turns
      .take(() => buildIfStale(`pages for ${folder}`, gaps, buildAndNoteGaps, { quiet: true }))
      .then((): Reasons => JSON.parse(readFileSync(gaps, 'utf8')));
  builds.set(folder, built);
  return built;
}
