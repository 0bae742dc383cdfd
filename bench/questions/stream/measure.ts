// How many messages a second can an app take before it lags? The apps take turns, one trial each.

import { appOf, controlOf, withAndWithout, type Page } from '../../harness/entries.ts';
import type { Job } from '../../harness/Job.ts';
import { Session, type Rig } from '../../harness/Session.ts';
import type { SourceFacts } from '../../harness/SourceFacts.ts';
import type { Workload } from '../../harness/workloads.ts';
import type { Options } from '../../options.ts';
import { PUBLISHED_RUN, readResults } from '../../published.ts';
import type { Trial } from '../../results/stream.ts';
import { footprint } from '../memory/footprint.ts';
import { highestRate, needsNoFix, roomEntry, THOROUGH_ROUNDS } from './figures.ts';
import { nextRate } from './search.ts';
import { countStream, SECONDS, timeStream } from './trial.ts';

export const FIXED_RATES = [50, 250, 1000, 4000];
/** How closely a search finds the highest rate, as a ratio. */
const PRECISION = 2 ** (1 / 4);
const USUAL_TURNS = 4;
const FIRST_RATE = 8000;
/** More than any search needs. A turn that is not needed takes no time. */
const MOST_TURNS = 16;
const TRIAL_SECONDS = SECONDS + 1.5;
const LONG_STREAM = { perSecond: 100, seconds: 60 };

export function jobsFor(options: Options, { costs }: SourceFacts): Job[] {
  const { stream: workload, inDepth, timedEntries, thorough } = options;
  if (!workload) return [];
  const apps = options.compared.filter(({ role }) => role === 'app');
  const own = inDepth.filter(
    (page) => page.role === 'app' || (page.id.endsWith(':unbatched') && timedEntries.includes(page)),
  );
  if (own.length === 0) return [];
  const charted = [...own, options.floor];
  const twins = twinsOf(options).filter(({ id }) => !needsNoFix(costs, appOf(id)));
  const searched = [...new Set([...charted, ...apps, ...twins]), ...own.slice(0, 1).map(controlOf)];
  const trials: Trial[] = [];
  const broken = new Set<Page>();
  const trialsOf = ({ id }: Page, round: number): Trial[] =>
    trials.filter((one) => one.entry === id && one.round === round);

  /** Each page's next trial, at the rate that `choose` gives when its turn comes. */
  const turn = (
    pages: readonly Page[],
    round: number,
    seconds: number,
    choose: (page: Page) => number | undefined,
  ): Job[] =>
    pages.map((page) => ({
      doing: `streaming to ${page.label}`,
      pages: [page],
      seconds,
      atOnce: 1,
      async run(rig) {
        const rate = broken.has(page) ? undefined : choose(page);
        if (rate === undefined) return {};
        const measured = await timeStream(rig, page, workload, rate).catch((error: unknown) => {
          broken.add(page);
          throw error;
        });
        trials.push({ ...measured, round });
        return { streamTrials: trials.slice(-1) };
      },
    }));

  /** Starting near the answer saves trials. The search still needs a rate that passes here, and one that fails. */
  const published = readResults(PUBLISHED_RUN);
  function startOf({ id }: Page): number {
    const app = appOf(id);
    const entry = roomEntry(published, app, id === roomEntry(options, app, true));
    return highestRate(published, entry)?.value || FIRST_RATE;
  }

  /** The first round doubles or halves the rate. A later one takes small steps from what is known. */
  const search = (round: number): Job[] =>
    Array.from({ length: MOST_TURNS }, (_, index) =>
      turn(searched, round, index < USUAL_TURNS ? TRIAL_SECONDS : 0, (page) => {
        const known = round > 0 && highestRate({ streamTrials: trials }, page.id)?.value;
        return nextRate(trialsOf(page, round), known || startOf(page), known ? PRECISION : 2, PRECISION);
      }),
    ).flat();

  return [
    ...FIXED_RATES.flatMap((rate) =>
      turn(charted, 0, TRIAL_SECONDS, (page) =>
        trialsOf(page, 0).some(({ perSecond }) => perSecond === rate) ? undefined : rate,
      ),
    ),
    ...Array.from({ length: thorough ? THOROUGH_ROUNDS : 1 }, (_, round) => search(round)).flat(),
    ...FIXED_RATES.flatMap((rate) => charted.map((page) => counting(page, workload, rate))),
    ...[...own.filter(({ id }) => id === appOf(id)), options.blank].map((page, _, all) =>
      weighing(page, workload, all.length),
    ),
  ];
}

/** The apps once more, on the other side of the change `busy-room` from the rest of the run. */
function twinsOf(options: Options): Page[] {
  const isWanted = options.change ? options.change === 'busy-room' : options.changes.length > 0;
  if (!isWanted) return [];
  return withAndWithout('busy-room', options.compared).flatMap(({ page, isSolved }) => {
    const id = roomEntry(options, page.id, isSolved);
    return id === page.id
      ? []
      : [
          {
            ...page,
            id,
            role: 'variant' as const,
            label: `${page.label.replace(' (guest)', '')} (${isSolved ? 'after busy-room' : 'as written'})`,
          },
        ];
  });
}

function counting(page: Page, workload: Workload, perSecond: number): Job {
  return {
    doing: `counting renders under a stream in ${page.label}`,
    pages: [page],
    seconds: TRIAL_SECONDS,
    atOnce: 1,
    run: async (rig) => ({ streamCounts: [await countStream(rig, page, workload, perSecond)] }),
  };
}

/** The heap does not depend on speed, so all these pages get their minute together. */
function weighing(page: Page, workload: Workload, together: number): Job {
  async function run(rig: Rig): ReturnType<Job['run']> {
    return Session.during(rig, page, workload, 'memory', async (session) => {
      const stream = (plan: object): Promise<number> =>
        session.run(`lab.stream(${JSON.stringify(plan)}).then(({ sent }) => lab.settled().then(() => sent))`);
      await session.start();
      // Every chat gets a message first, since that replaces the app's own copy of it.
      const chats = workload.others.length + 1;
      await stream({ perSecond: chats, seconds: 1 });
      // Chromium counts a string as larger once it has been drawn, so stream slowly enough to draw every title before measuring.
      const { perSecond, seconds } = LONG_STREAM;
      await stream({ perSecond, seconds: Math.min(seconds, Math.ceil(chats / perSecond)) });
      // Data alone, since code that is compiled meanwhile would pass for growth.
      const weigh = async (): Promise<number> => (await footprint(session.devtools, true)).data ?? NaN;
      const before = await weigh();
      const messages = await stream(LONG_STREAM);
      const grownBytes = (await weigh()) - before;
      session.expect('the number of messages', messages, perSecond * seconds);
      return { streamHeap: [{ entry: page.id, workload: workload.id, messages, grownBytes }] };
    });
  }
  return {
    doing: 'weighing a minute’s stream',
    pages: [page],
    seconds: (LONG_STREAM.seconds + 35) / together,
    atOnce: together,
    run,
  };
}
