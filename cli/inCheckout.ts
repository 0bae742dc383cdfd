// The commands that need the source, and so are no part of the `triptych` binary.

import { report } from './report.ts';

const [command, ...args] = process.argv.slice(2);
try {
  if (command === 'change') (await import('./change.ts')).change(args);
  else (await import('./maintainChanges.ts'))[command === 'refresh' ? 'refreshChanges' : 'testChanges'](args);
} catch (error) {
  report(error);
}
