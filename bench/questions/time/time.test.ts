import { expect, test } from 'vitest';
import { Turns } from '../../harness/Turns.ts';
import { generated } from '../../harness/workloads.ts';
import { readPublished } from '../../published.ts';
import { describeRun } from '../../report/sections.ts';
import { sampleTime } from './measure.ts';

const workload = generated('small', 2, 10);
const nothing = async () => {};

/** A browser whose pages keep only their throttling rate and their clock. */
function setUp({ hasThreadTicks = true } = {}) {
  const pages = [];
  async function newCDPSession() {
    const page = { rate: 1, clock: undefined };
    pages.push(page);
    async function send(method, { rate, timeDomain } = {}) {
      if (timeDomain === 'threadTicks' && !hasThreadTicks)
        throw new Error('Thread time is not supported on this platform');
      if (method === 'Performance.enable') page.clock = timeDomain;
      if (method === 'Emulation.setCPUThrottlingRate') page.rate = rate;
      return { result: { value: 1 }, metrics: [{ name: 'TaskDuration', value: 0.002 }] };
    }
    return { send };
  }
  const newPage = async () => ({ addInitScript: nothing, on: nothing, once: nothing });
  const browser = { newContext: async () => ({ newPage, newCDPSession, close: nothing }) };
  const rig = { browser, servers: {}, turns: new Turns() };
  function sample(cpuThrottle, action = nothing) {
    const step = (session) => session.event(action);
    const scenario = { id: 'cold-start', warmUps: 0, steps: () => 2, step, check: nothing };
    return sampleTime(rig, { id: 'redux' }, workload, [scenario], cpuThrottle);
  }
  return { pages, sample };
}

test('only the page whose turn it is is throttled', async () => {
  const { pages, sample } = setUp();
  const seen = [];
  const note = async () => seen.push(pages.map(({ rate }) => rate).join(' '));
  await Promise.all([sample(4, note), sample(4, note), sample(4, note)]);
  expect(seen).toEqual(['4 1 1', '1 4 1', '1 1 4', '4 1 1', '1 4 1', '1 1 4']);
});

test('a page that fails in its turn is not left throttled', async () => {
  const { pages, sample } = setUp();
  await expect(sample(4, () => Promise.reject(new Error('Wrong page')))).rejects.toThrow('Wrong page');
  expect(pages[0].rate).toBe(1);
});

test.each([
  [true, 'threadTicks', false],
  [false, 'timeTicks', true],
])('with thread time %s, the clock is %s, and the remark %s', async (hasThreadTicks, clock, remarked) => {
  const { pages, sample } = setUp({ hasThreadTicks });
  const times = await sample(1);
  expect([pages[0].clock, times[0].mainThreadMs]).toEqual([clock, [2]]);
  expect(describeRun({ ...readPublished(), times }).includes('wall clock')).toBe(remarked);
});
