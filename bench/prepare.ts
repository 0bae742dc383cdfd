// Builds whatever the benchmark needs that is missing or stale. An installed package comes with all of it built.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changes } from '../changes/list.ts';
import { buildIfStale, buildProbe, buildSite } from '../shared/node/build.ts';
import { isCheckout, PAGES, ROOT } from '../shared/node/paths.ts';
import { VARIANTS } from './harness/entries.ts';
import type { SourceFacts } from './harness/SourceFacts.ts';
import { buildFolder, describeGap } from './variants/buildPage.ts';

const FACTS = join(PAGES, 'source.json');

/** What every run needs. */
export async function prepare(): Promise<SourceFacts> {
  await buildSite();
  await buildProbe();
  await buildIfStale(
    'pages for floor',
    join(PAGES, 'floor'),
    async () => (await import('./variants/variants.ts')).buildFloor(),
    { quiet: true },
  );
  await buildIfStale('code figures', FACTS, async () => {
    const facts: SourceFacts = {
      commit: currentCommit(),
      costs: (await import('../changes/tools/figures.ts')).ourCosts(),
      ...(await import('./questions/code/readSource.ts')).readSource(),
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

function currentCommit(): string {
  try {
    const args = ['describe', '--always', '--dirty', '--exclude=*'];
    return execFileSync('git', args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return 'unknown';
  }
}
