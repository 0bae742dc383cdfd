// Plain HTTP has no Web Locks, which tell a tab when another has closed. So a tab asks who is sending, again and
// again, until nobody answers.

import { wait } from './network.ts';
import type { Sends } from './otherTabs.ts';

const ANSWER_MS = 1000;

export function sendsByRollCall(name: string): Sends {
  const channel = new BroadcastChannel(name);
  let [ownSends, answers] = [0, 0];
  channel.addEventListener('message', ({ data }) => {
    if (data === 'sending') answers++;
    else if (ownSends > 0) channel.postMessage('sending');
  });
  return {
    whileSending(work) {
      ownSends++;
      channel.postMessage('sending');
      void Promise.allSettled([work]).then(() => ownSends--);
    },
    async sendsEnded() {
      for (;;) {
        const before = answers;
        channel.postMessage('who is sending?');
        await wait(ANSWER_MS);
        if (answers === before && ownSends === 0) return;
      }
    },
  };
}
