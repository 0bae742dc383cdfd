// What `npm test` runs of the browser tests. `npm run test:e2e` runs them all.

import whole from './playwright.config.ts';

export default {
  ...whole,
  projects: whole.projects.map((project, index) => ({
    ...project,
    // A test of shared code runs in the first app alone.
    grepInvert: project.testDir === 'apps' && index > 0 ? /@shared|@long/ : /@long/,
  })),
};
