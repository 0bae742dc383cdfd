// `npm run bench:server`. Every load lasts a fixed time, and goes to a server of its own on 127.0.0.1.

import { describe, formatCount } from '../../shared/model/text.ts';
import { readFlags, wholeNumber } from '../../shared/node/flags.ts';
import { describeMachine } from '../../shared/node/machine.ts';
import { runCrowd, type Load } from './crowd.ts';
import { measureGrowth } from './growth.ts';
import { withHost } from './withHost.ts';

const HELP = `Usage: npm run bench:server -- [options]

Measures the chat server under a crowd, under ever more until it misses, and as its database grows.

  --people N    Default 200
  --rate N      Messages a second. Default 50
  --seconds N   Default 60. Each heavier load lasts a quarter of that
  --stored N    Messages in the larger database. Default 1000000; the smaller has a tenth
  --doublings N The most times that the rate is doubled. Default 5
  --help        Show this`;

const TARGET = { p99Ms: 250, peakMB: 300, growth: 1.25 };
const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');

async function meets(load: Load): Promise<boolean> {
  const { lost, medianMs, p99Ms, peakMB, serverCpu, crowdCpu } = await withHost(0, (host) =>
    runCrowd(host, load),
  );
  const met = lost === 0 && p99Ms <= TARGET.p99Ms && peakMB < TARGET.peakMB;
  console.log(
    `${load.people} people, ${load.perSecond} a second for ${load.seconds} s: ${lost} lost, ` +
      `median ${medianMs.toFixed(0)} ms, 99% within ${p99Ms.toFixed(0)} ms, ${peakMB.toFixed(0)} MB, ` +
      `cores: server ${serverCpu.toFixed(2)}, crowd ${crowdCpu.toFixed(2)}; ${verdict(met)}`,
  );
  return met;
}

async function main(): Promise<void> {
  const flags = readFlags(process.argv.slice(2), {
    people: { type: 'string', default: '200' },
    rate: { type: 'string', default: '50' },
    seconds: { type: 'string', default: '60' },
    stored: { type: 'string', default: '1000000' },
    doublings: { type: 'string', default: '5' },
    help: { type: 'boolean' },
  });
  if (flags.help) return console.log(HELP);
  const people = wholeNumber('people', flags.people, 1, 1000);
  const rate = wholeNumber('rate', flags.rate, 1, 1000);
  const seconds = wholeNumber('seconds', flags.seconds, 1, 600);
  const stored = wholeNumber('stored', flags.stored, 20_000, 1_000_000);
  const doublings = wholeNumber('doublings', flags.doublings, 0, 6);

  console.log(describeMachine());
  let met = await meets({ people, perSecond: rate, seconds });
  for (let times = 1; met && times <= doublings; times++)
    met = await meets({ people, perSecond: rate * 2 ** times, seconds: Math.ceil(seconds / 4) });

  const tenth = Math.round(stored / 10);
  for (const { action, smallMs, largeMs } of await measureGrowth(tenth, stored))
    console.log(
      `${action}: ${smallMs.toFixed(2)} ms with ${formatCount(tenth)} messages, ${largeMs.toFixed(2)} ms with ` +
        `${formatCount(stored)}: ${(largeMs / smallMs).toFixed(2)} times; ${verdict(largeMs <= smallMs * TARGET.growth)}`,
    );
}

await main().catch((error: unknown) => {
  console.error(`triptych: ${describe(error)}`);
  process.exitCode = 1;
});
