// Injected before an app loads, as `window.probe`. It tallies the render counter's commits.

import { countRenders, type Render } from '../../shared/lab/renderCounter.ts';

export interface Tally {
  commits: number;
  /** Commits after which the list and the open conversation disagreed about the last message. */
  disagreements: number;
  components: Record<string, { mounts: number; rerenders: number; wasted: number }>;
}

declare global {
  interface Window {
    /** `take` returns what has been counted since it was last called. */
    probe: { take(): Tally };
  }
}

let tally: Tally = { commits: 0, disagreements: 0, components: {} };
const lastMessageAt: { inList?: unknown; inLog?: unknown } = {};

countRenders((renders) => {
  tally.commits++;
  for (const render of renders) {
    const counts = (tally.components[render.name] ??= { mounts: 0, rerenders: 0, wasted: 0 });
    counts[render.kind === 'mount' ? 'mounts' : 'rerenders']++;
    if (render.kind === 'wasted') counts.wasted++;
    noteLastMessage(render);
  }
  if (lastMessageAt.inList !== lastMessageAt.inLog) tally.disagreements++;
});

function noteLastMessage({ name, fiber: { memoizedProps: props } }: Render): void {
  if (name === 'ChatCell' && props.selected)
    lastMessageAt.inList = Reflect.get(Object(props.chat), 'activeAt');
  if (name === 'MessageLog' && Array.isArray(props.rows)) lastMessageAt.inLog = props.rows.at(-1).sentAt;
}

window.probe = {
  take() {
    const taken = tally;
    tally = { commits: 0, disagreements: 0, components: {} };
    return taken;
  },
};
