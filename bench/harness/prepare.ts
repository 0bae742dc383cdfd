// Builds whatever the benchmark needs that is missing or stale. An installed package comes with all of it built.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changes } from '../../changes/list.ts';
import type { ChangeCost } from '../../changes/tools/ChangeCost.ts';
import { buildIfStale, buildProbe, buildSite } from '../../shared/node/build.ts';
import { isCheckout, PAGES, ROOT } from '../../shared/node/paths.ts';
import type { CodeFigures } from '../code/record.ts';
import type { Layer } from '../renders/record.ts';
import { isVariant, VARIANTS, type Page } from './entries.ts';
import { Turns } from './Turns.ts';

/** What is learnt from the source when it is built, so that an installed package need not parse it. */
export interface SourceFacts {
  readonly commit: string;
  readonly code: readonly CodeFigures[];
  readonly costs: readonly ChangeCost[];
  readonly layers: Readonly<Record<string, Layer>>;
}

const FACTS = join(PAGES, 'source.json');
const builds = new Map<string, Promise<void>>();
/** One build at a time: jiti hands a second `import()` a module that the first has not finished loading. */
const turns = new Turns();

/** What every run needs. */
export async function prepare(): Promise<SourceFacts> {
  await buildSite();
  await buildProbe();
  await buildFolder('floor');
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
  for (const folder of [...Object.keys(VARIANTS), ...changes.map(({ id }) => id)]) await buildFolder(folder);
}

export async function buildPage({ server, path }: Page): Promise<void> {
  if (server === 'bench') await buildFolder(path.slice(0, path.indexOf('/')));
}

/** A folder holds the floor, a variant, or the solutions to a change. */
function buildFolder(folder: string): Promise<void> {
  async function build(): Promise<void> {
    if (folder === 'floor') return (await import('./variants.ts')).buildFloor();
    if (isVariant(folder)) return (await import('./variants.ts')).buildVariant(folder);
    const { applied } = await import('../../changes/tools/patches.ts');
    return (await import('./buildEdited.ts')).buildEdited(folder, applied(folder));
  }
  const built =
    builds.get(folder) ??
    turns.take(() => buildIfStale(`pages for ${folder}`, join(PAGES, folder), build, { quiet: true }));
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
