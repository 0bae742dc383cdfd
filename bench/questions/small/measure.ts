// What does each small app cost? Its lines and download, and one short visit with its library's defaults on.

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { smallApps, type SmallApp } from '../../../shared/lab/apps.ts';
import { DIST } from '../../../shared/node/paths.ts';
import type { Page } from '../../harness/entries.ts';
import type { Job } from '../../harness/Job.ts';
import type { SourceFacts } from '../../harness/SourceFacts.ts';
import type { Options } from '../../options.ts';
import { visit } from './visit.ts';

export function jobsFor(options: Options, { smallLines }: SourceFacts): Job[] {
  // A change has no solution in a small app, and a scenario is for the full apps.
  if (options.change || options.everywhere) return [];
  const chosen = smallApps.filter(({ architecture }) => options.architectures.includes(architecture));
  const counting: Job = {
    doing: 'counting the small apps',
    pages: [],
    seconds: 0,
    atOnce: Infinity,
    isHeadline: true,
    run: async () => ({
      smallSizes: chosen.map((app) => ({
        entry: app.architecture,
        lines: smallLines[app.architecture] ?? NaN,
        scriptGzipBytes: weighScripts(app),
      })),
    }),
  };
  return [counting, ...(options.quick ? [] : chosen.map(visitJob))];
}

function visitJob({ architecture, name, folder }: SmallApp): Job {
  const page: Page = {
    id: architecture,
    label: `Small ${name}`,
    role: 'app',
    server: 'site',
    path: `${folder}/`,
  };
  return {
    doing: `visiting the small ${name} app`,
    // It is on the site, so there is nothing to build, and it is no column of the full apps' tables.
    pages: [],
    seconds: 5,
    atOnce: 1,
    run: async (rig) => ({ smallVisits: [await visit(rig, page)] }),
  };
}

function weighScripts({ folder }: SmallApp): number {
  const page = readFileSync(join(DIST, folder, 'index.html'), 'utf8');
  const scripts = page.match(/(?<=")[^"]+\.js(?=")/g) ?? [];
  return scripts.reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(DIST, posix.join(folder, path)))).length,
    0,
  );
}
