// Injected before an app loads, as `window.probe`. It tallies the render counter's commits.

import { countRenders } from '../../shared/lab/renderCounter.ts';

export interface Tally {
  commits: number;
  components: Record<string, { mounts: number; rerenders: number; wasted: number }>;
}

declare global {
  interface Window {
    /** `take` returns what has been counted since it was last called. */
    probe: { take(): Tally };
  }
}

let tally: Tally = { commits: 0, components: {} };

countRenders((renders) => {
  tally.commits++;
  for (const { name, kind } of renders) {
    const counts = (tally.components[name] ??= { mounts: 0, rerenders: 0, wasted: 0 });
    counts[kind === 'mount' ? 'mounts' : 'rerenders']++;
    if (kind === 'wasted') counts.wasted++;
  }
});

window.probe = {
  take() {
    const taken = tally;
    tally = { commits: 0, components: {} };
    return taken;
  },
};
