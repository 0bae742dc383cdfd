import { changeNamed, changes } from '../changes/list.ts';
import { architectures, folderOf, projectApps, subjects } from '../shared/lab/apps.ts';
import { LIMITS } from '../shared/model/limits.ts';
import { readFlags, wholeNumber } from '../shared/node/flags.ts';
import { typedPath } from '../shared/node/paths.ts';
import { appOf, blank, builtIn, entriesFor, floor, VARIANTS, type Page } from './harness/entries.ts';
import { ENOUGH_SAMPLES } from './harness/statistics.ts';
import { CHATS, fromFile, generated, HUGE, smallWorkload, type Workload } from './harness/workloads.ts';
import { checkFiles, type Outputs } from './outputs.ts';
import { interactions } from './scenarios/interactions.ts';
import { scenarios } from './scenarios/list.ts';
import type { Scenario } from './scenarios/Scenario.ts';

const APPS = architectures.map(({ id }) => id);
const SUBJECTS = subjects.map(({ id }) => id);
const SOLVERS = projectApps.map(({ id }) => id);
const SCENARIOS = [...scenarios.map(({ id }) => id), 'stream'];
const BUILDS = ['standard', ...Object.keys(VARIANTS)];
const USUAL = { chats: CHATS.usual, messages: 10_000, runs: ENOUGH_SAMPLES };

export const HELP = `Usage: triptych bench [options]        (in a checkout: npm run bench -- [options])

Measures renders, memory and time for each app, in Chromium, on production builds.
The headline table comes first. Ctrl-C stops the run, and writes what has been measured.

  --headline         The headline table only, which takes about 90 seconds
  --quick            Render counts and heap only, for the standard apps at one size
  --small            The small apps only, which takes half a minute
  --thorough         More samples of everything, and the tests' times
  --app ID           ${APPS.join(', ')}
  --scenario ID      ${SCENARIOS.slice(0, 6).join(', ')},
                     ${SCENARIOS.slice(6, 11).join(', ')},
                     ${SCENARIOS.slice(11).join(', ')}
  --variant ID       ${BUILDS.slice(0, 4).join(', ')},
                     ${BUILDS.slice(4).join(', ')}
                     (these three repeat, or take a list with commas; the default is all)
  --runs N           Fresh pages for each timed figure (default ${USUAL.runs})
  --chats N          Generated data of this size only (default ${USUAL.chats} chats and
  --messages N       ${USUAL.messages} messages, then ten times that)
  --data FILE        Your own chats, in the dataset format
  --change ID        Measure the apps with that change's solutions applied:
                     ${changes.map(({ id }) => id).join(', ')}
  --from FILE        Measure nothing: report a run that --json saved
  --cpu-throttle N   Slow the CPU down N times while timing
  --tables           Print every table, and not only the headline
  --json FILE        Write the raw samples
  --csv FILE         Write every figure, one to a row
  --html FILE        Where the report goes (default triptych-report.html)
  --help             Show this`;

export interface Options {
  readonly headline: boolean;
  readonly quick: boolean;
  /** Only the small apps are measured. */
  readonly small: boolean;
  /** A run of everything takes fewer samples, unless it is asked to be thorough. */
  readonly brief: boolean;
  readonly entries: readonly Page[];
  /** The ids that were asked for, or all. One with only a small app has no entry. */
  readonly architectures: readonly string[];
  /** The standard apps among the entries, or all the entries if they are only variants. */
  readonly compared: readonly Page[];
  /** The entries that get the long measurements. A guest is among them only with `--app` or `--thorough`. */
  readonly inDepth: readonly Page[];
  /** The data that the scenario `stream` runs on, unless the run leaves it out. */
  readonly stream?: Workload;
  readonly thorough: boolean;
  readonly floor: Page;
  readonly blank: Page;
  readonly scenarios: readonly Scenario[];
  /** Scenarios that are asked for by name run for every entry, at every size. */
  readonly everywhere: boolean;
  /** All the entries if any was asked for. Otherwise no variant. */
  readonly timedEntries: readonly Page[];
  readonly workloads: readonly Workload[];
  readonly runs: number;
  readonly cpuThrottle: number;
  readonly change?: string;
  /** The changes whose new interactions are measured beside the rest, in a run that leaves nothing out. */
  readonly changes: readonly string[];
  readonly outputs: Outputs;
}

export function readOptions(args: string[]): Options | { from: string; outputs: Outputs } | 'help' {
  const [text, list, toggle] = [
    { type: 'string' },
    { type: 'string', multiple: true },
    { type: 'boolean' },
  ] as const;
  const flags = readFlags(args, {
    headline: toggle,
    tables: toggle,
    quick: toggle,
    small: toggle,
    thorough: toggle,
    help: toggle,
    app: list,
    scenario: list,
    variant: list,
    runs: text,
    chats: text,
    messages: text,
    data: text,
    change: text,
    from: text,
    'cpu-throttle': text,
    json: text,
    csv: text,
    html: text,
  });
  if (flags.help) return 'help';
  for (const flag of ['data', 'from', 'json', 'csv'] as const) flags[flag] &&= typedPath(flags[flag]);
  const {
    headline = false,
    small = false,
    quick = false,
    thorough = false,
    tables = false,
    json,
    csv,
  } = flags;
  const files = { json, csv, html: typedPath(flags.html ?? 'triptych-report.html') };
  const outputs = { ...files, tables: tables || small };
  if (flags.from !== undefined) {
    const other = Object.keys(flags).find((flag) => flag !== 'from' && !(flag in outputs));
    if (other) throw new Error(`--from measures nothing, so it cannot go with --${other}.`);
    checkFiles(files, ['from', flags.from]);
    return { from: flags.from, outputs };
  }
  if (quick && flags.scenario?.join().includes('stream'))
    throw new Error('--quick times nothing, so it cannot go with the scenario stream.');
  if (quick && thorough) throw new Error('--quick cannot go with --thorough.');
  const narrower = (['quick', 'scenario', 'variant'] as const).find((flag) => flags[flag]);
  if (headline && narrower) throw new Error(`--headline cannot go with --${narrower}.`);
  const forFullApps = (
    ['headline', 'scenario', 'variant', 'change', 'data', 'chats', 'messages'] as const
  ).find((flag) => flags[flag]);
  if (small && forFullApps) throw new Error(`--small cannot go with --${forFullApps}.`);
  const change = flags.change === undefined ? undefined : changeNamed(flags.change).id;
  const interaction = change && interactions[change];
  const built = (page: Page): Page => (change ? builtIn(change, page) : page);

  const appIds = choose(
    'app',
    flags.app
      ?.flatMap((ids) => ids.split(','))
      .map((given) => APPS.find((id) => folderOf(id) === given) ?? given),
    change ? SOLVERS : APPS,
  );
  const entries = entriesFor(
    appIds,
    headline || (quick && !flags.variant)
      ? ['standard']
      : choose('variant', flags.variant, change ? ['standard'] : BUILDS),
  ).map(built);
  if (entries.length === 0 && !small)
    throw new Error(
      flags.variant
        ? 'That --variant does not exist for that --app.'
        : 'That --app has no full app. Add --small.',
    );
  const chosen = choose('scenario', flags.scenario, SCENARIOS);
  const runs = wholeNumber('runs', flags.runs ?? `${USUAL.runs}`, 1, 1000);
  const cpuThrottle = wholeNumber('cpu-throttle', flags['cpu-throttle'] ?? '1', 1, 20);
  const asked = [flags.app, flags.variant, flags.scenario].some(Boolean);
  checkFiles(files, flags.data === undefined ? undefined : ['data', flags.data]);
  const workloads = (small ? [smallWorkload()] : workloadsFor(flags, quick)).filter(
    ({ id }) => !(headline && id === HUGE),
  );
  const streamData =
    workloads[0]?.id === 'usual' ? generated('stream', CHATS.large, USUAL.messages) : workloads[0];
  const standard = entries.filter(({ role }) => role === 'app');
  const narrowing = [quick, change, flags.app, flags.scenario, flags.data, flags.chats, flags.messages];
  const isWhole = standard.length > 0 && !narrowing.some(Boolean);

  return {
    headline,
    quick,
    brief: (isWhole || headline) && !thorough,
    entries,
    small,
    architectures: appIds,
    compared: standard.length > 0 ? standard : entries,
    inDepth: entries.filter(({ id }) => flags.app || change || thorough || SUBJECTS.includes(appOf(id))),
    stream: chosen.includes('stream') && !quick && !small && !headline ? streamData : undefined,
    thorough,
    floor: built(floor),
    blank: built(blank),
    runs,
    cpuThrottle,
    scenarios: scenarios
      .filter(({ id }) => chosen.includes(id) && !(quick && id === 'churn' && !flags.scenario))
      .concat(interaction || []),
    everywhere: flags.scenario !== undefined,
    timedEntries: entries.filter(({ role }) => asked || role === 'app'),
    workloads,
    change,
    changes: isWhole ? changes.map(({ id }) => id) : [],
    outputs,
  };
}

function workloadsFor(
  { data, chats, messages }: { data?: string; chats?: string; messages?: string },
  oneSize: boolean,
): Workload[] {
  const sized = chats !== undefined || messages !== undefined;
  if (data !== undefined && sized)
    throw new Error('--data brings its own size, so it cannot go with --chats or --messages.');
  if (data !== undefined) return [fromFile(data)];
  const first = generated(
    sized ? 'custom' : 'usual',
    wholeNumber('chats', chats ?? `${USUAL.chats}`, 1, LIMITS.chats),
    wholeNumber('messages', messages ?? `${USUAL.messages}`, 1, LIMITS.messages),
  );
  if (sized || oneSize) return [first];
  return [
    first,
    generated('large', CHATS.large, USUAL.messages * 10),
    generated(HUGE, LIMITS.chats, LIMITS.chats * 2),
  ];
}

function choose(flag: string, given: string[] | undefined, known: string[]): string[] {
  const chosen = given?.flatMap((value) => value.split(',')) ?? known;
  const unknown = chosen.find((value) => !known.includes(value));
  if (unknown !== undefined)
    throw new Error(`--${flag} must be one of ${known.join(', ')}; not "${unknown}".`);
  return chosen;
}
