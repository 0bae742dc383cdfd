// Builds whatever the benchmark needs that is missing or stale. An installed package comes with all of it built.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changes } from '../../changes/list.ts';
import type { ChangeCost } from '../../changes/tools/ChangeCost.ts';
import { folderOf, projectApps } from '../../shared/lab/apps.ts';
import { buildIfStale, buildProbe, buildSite } from '../../shared/node/build.ts';
import { isCheckout, PAGES, ROOT } from '../../shared/node/paths.ts';
import type { CodeFigures } from '../code/record.ts';
import type { Layer } from '../renders/record.ts';
import { buildWhatFits } from './buildWhatFits.ts';
import { isVariant, VARIANTS, type Page } from './entries.ts';
import { LeftOut } from './LeftOut.ts';
import { Turns } from './Turns.ts';

/** What is learnt from the source when it is built, so that an installed package need not parse it. */
export interface SourceFacts {
  readonly commit: string;
  readonly appsHash: string;
  readonly code: readonly CodeFigures[];
  readonly costs: readonly ChangeCost[];
  readonly layers: Readonly<Record<string, Layer>>;
}

/** Why an app is missing from a folder of pages, by the app's id. */
type Reasons = Readonly<Record<string, string>>;

const FACTS = join(PAGES, 'source.json');
const builds = new Map<string, Promise<Reasons>>();
/** One build at a time: jiti hands a second `import()` a module that the first has not finished loading. */
const turns = new Turns();

/** What every run needs. */
export async function prepare(): Promise<SourceFacts> {
  await buildSite();
  await buildProbe();
  await buildIfStale(
    'pages for floor',
    join(PAGES, 'floor'),
    async () => (await import('./variants.ts')).buildFloor(),
    { quiet: true },
  );
  await buildIfStale('code figures', FACTS, async () => {
    const facts: SourceFacts = {
      commit: currentCommit(),
      costs: (await import('../../changes/tools/figures.ts')).ourCosts(),
      ...(await import('../code/readSource.ts')).readSource(),
    };
    writeFileSync(FACTS, JSON.stringify(facts));
  });
  const facts: SourceFacts = JSON.parse(readFileSync(FACTS, 'utf8'));
  return isCheckout ? { ...facts, commit: currentCommit() } : facts;
}

export async function prepareEverything(): Promise<void> {
  await prepare();
  for (const folder of [...Object.keys(VARIANTS), ...changes.map(({ id }) => id)])
    for (const [app, reason] of Object.entries(await buildFolder(folder)))
      console.error(`Left out: ${describeGap(folder, app, reason)}`);
}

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

function describeGap(folder: string, app: string, reason: string): string {
  return `${isVariant(folder) ? 'the variant' : 'the solution to'} ${folder} in ${app}. ${reason}`;
}

function appsIn(folder: string): readonly string[] {
  return isVariant(folder) ? VARIANTS[folder].apps : projectApps.map(({ id }) => id);
}

/** A folder holds a variant, or the solutions to a change. */
function buildFolder(folder: string): Promise<Reasons> {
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

function currentCommit(): string {
  try {
    const args = ['describe', '--always', '--dirty', '--exclude=*'];
    return execFileSync('git', args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return 'unknown';
  }
}
