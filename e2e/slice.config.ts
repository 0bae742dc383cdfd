// What `npm test` runs of the browser tests. `npm run test:e2e` runs them all.

import { readdirSync } from 'node:fs';
import { apps } from '../shared/lab/apps.ts';
import { halfwayApps } from '../shared/lab/halfwayApps.ts';
import whole from './playwright.config.ts';

process.env.DIFFERENTIAL_STEPS ??= '12';

const IN_EVERY_APP = ['basics.spec.ts', 'budgets.spec.ts'];
const ON_THE_SERVER = ['basics.spec.ts', 'sending.spec.ts'];
const NOT_IN_THIS_ENGINE = {
  firefox: ['apps.spec.ts', 'watch.spec.ts'],
  webkit: ['server.spec.ts', 'watch.spec.ts'],
};
const LEFT_TO_THE_LONG_RUN = [
  'early',
  'keeping',
  'lab',
  'navigation',
  'readers',
  'storage',
  'stream',
  'tabs',
].map((name) => `${name}.spec.ts`);
const others = readdirSync(new URL('apps', import.meta.url)).filter(
  (file) => ![...IN_EVERY_APP, ...LEFT_TO_THE_LONG_RUN].includes(file),
);

/** The files are dealt out among the apps, so that each runs once, and every app runs some. */
function filesFor({ app, store }) {
  const seat = apps.findIndex(({ id }) => id === app);
  const dealt = (files) => files.filter((_file, index) => index % apps.length === seat);
  return store === 'server' ? dealt(ON_THE_SERVER) : [...IN_EVERY_APP, ...dealt(others)];
}

/** Every small app runs the main flow and one late reply. */
function smallTestsFor({ app, store }) {
  if (store === 'server') return /the list loads/;
  // A halfway app runs the one test that is hardest on its seam.
  if (halfwayApps.some(({ id }) => id === app)) return /the reloads of one send/;
  return /the list loads|a first load that comes/;
}

function sliceOf(project) {
  if (project.testDir === 'apps') return { testMatch: filesFor(project.use) };
  if (project.testDir === 'small') return { grep: smallTestsFor(project.use) };
  return { testIgnore: NOT_IN_THIS_ENGINE[project.name] };
}

export default {
  ...whole,
  grepInvert: /@long/,
  projects: whole.projects.map((project) => ({ ...project, ...sliceOf(project) })),
};
