// Whether opening a chat and sending get dearer as the database grows. Two servers take turns, request by request.

import { median } from 'simple-statistics';
import { joinBy } from '../../shared/node/nodeWire.ts';
import { call, randomId, type Wire } from '../../shared/service/remote/client.ts';
import { withHost } from './withHost.ts';

/** Each person stays within their allowance of requests. The first one warms the server up. */
const [PEOPLE, ROUNDS] = [5, 200];

const actions = {
  'Open a chat': (wire: Wire, round: number) => call(wire, 'messages', { chatId: `c${round + 1}` }),
  Send: (wire: Wire, round: number) =>
    call(wire, 'send', { id: randomId(), chatId: `c${round + 1}`, content: 'Hello' }),
};

export interface Growth {
  readonly action: string;
  readonly smallMs: number;
  readonly largeMs: number;
}

/** Each database reaches its size with the last message sent, since the larger may be at the limit. */
export function measureGrowth(small: number, large: number): Promise<Growth[]> {
  const sent = PEOPLE * ROUNDS;
  return withHost(small - sent, (first) =>
    withHost(large - sent, async (second) => {
      const samples: { action: string; size: number; ms: number }[] = [];
      for (let person = 0; person < PEOPLE; person++) {
        const sides = [
          { size: small, wire: await joinBy(first.inviteLink, `Person ${person}`) },
          { size: large, wire: await joinBy(second.inviteLink, `Person ${person}`) },
        ];
        for (let round = 0; round < ROUNDS; round++)
          for (const [action, act] of Object.entries(actions))
            for (const { size, wire } of round % 2 ? sides : sides.toReversed()) {
              const start = performance.now();
              await act(wire, round);
              if (person > 0) samples.push({ action, size, ms: performance.now() - start });
            }
      }
      const typical = (action: string, size: number): number =>
        median(samples.filter((one) => one.action === action && one.size === size).map(({ ms }) => ms));
      return Object.keys(actions).map((action) => ({
        action,
        smallMs: typical(action, small),
        largeMs: typical(action, large),
      }));
    }),
  );
}
