import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale, buildProbe, buildSite } from '../shared/node/build.ts';
import { isCheckout, PAGES, ROOT } from '../shared/node/paths.ts';
import type { ChangeCost, CodeFigures, Layer } from './results.ts';

/** What is learnt from the source when it is built, so that an installed package need not parse it. */
interface SourceFacts {
  readonly commit: string;
  readonly code: readonly CodeFigures[];
  readonly costs: readonly ChangeCost[];
  readonly layers: Readonly<Record<string, Layer>>;
}

const FACTS = join(PAGES, 'source.json');

/** Builds whatever the benchmark needs that is missing or stale. */
export async function prepare(changeIds: readonly string[] = []): Promise<SourceFacts> {
  await buildSite();
  await buildProbe();
  await buildIfStale('benchmark pages', FACTS, async () => {
    await (await import('./variants/buildVariants.ts')).buildVariants();
    const facts: SourceFacts = {
      commit: currentCommit(),
      costs: (await import('../changes/tools/figures.ts')).ourCosts(),
      ...(await import('./code/figures.ts')).readSource(),
    };
    writeFileSync(FACTS, JSON.stringify(facts));
  });
  for (const id of changeIds)
    await buildIfStale(`solutions to ${id}`, join(PAGES, id), async () => {
      const { applied } = await import('../changes/tools/patches.ts');
      await (await import('./changes/buildEdited.ts')).buildEdited(id, applied(id));
    });
  const facts: SourceFacts = JSON.parse(readFileSync(FACTS, 'utf8'));
  return isCheckout ? { ...facts, commit: currentCommit() } : facts;
}

function currentCommit(): string {
  try {
    const args = ['describe', '--always', '--dirty', '--exclude=*'];
    return execFileSync('git', args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return 'unknown';
  }
}
