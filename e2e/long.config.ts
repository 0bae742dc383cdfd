// What `npm run test:long` runs: every browser test, and a long differential run.

import whole from './playwright.config.ts';

process.env.DIFFERENTIAL_STEPS ??= '600';

export default whole;
