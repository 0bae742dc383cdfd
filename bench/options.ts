import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { changeNamed, changes } from '../changes/list.ts';
import { apps, folderOf, subjects } from '../shared/lab/apps.ts';
import { LIMITS } from '../shared/model/limits.ts';
import { readFlags, wholeNumber } from '../shared/node/flags.ts';
import { ENOUGH_SAMPLES } from './analyse/statistics.ts';
import { interactions } from './changes/interactions.ts';
import { builtIn, entriesFor, VARIANTS, type Page } from './entries.ts';
import { scenarios, type Scenario } from './measure/scenarios.ts';
import { fromFile, generated, HUGE, type Workload } from './workloads.ts';

const APPS = apps.map(({ id }) => id);
const SCENARIOS = scenarios.map(({ id }) => id);
const BUILDS = ['standard', ...Object.keys(VARIANTS)];
const USUAL = { chats: 200, messages: 10_000, runs: ENOUGH_SAMPLES };

export const HELP = `Usage: triptych bench [options]        (in a checkout: npm run bench -- [options])

Measures renders, memory and time for each app, in Chromium, on production builds.

  --quick            Render counts and heap only, for the standard apps at one size
  --thorough         More events and heap pages than fit in ten minutes, and the tests' times
  --app ID           ${APPS.join(', ')}
  --scenario ID      ${SCENARIOS.slice(0, 6).join(', ')},
                     ${SCENARIOS.slice(6, 11).join(', ')},
                     ${SCENARIOS.slice(11).join(', ')}
  --variant ID       ${BUILDS.join(', ')}
                     (these three repeat, or take a list with commas; the default is all)
  --runs N           Fresh pages for each timed figure (default ${USUAL.runs})
  --chats N          Generated data of this size only (default ${USUAL.chats} chats and
  --messages N       ${USUAL.messages} messages, then ten times that)
  --data FILE        Your own chats, in the dataset format
  --change ID        Measure the three apps with that change's solutions applied:
                     ${changes.map(({ id }) => id).join(', ')}
  --from FILE        Measure nothing: report a run that --json saved
  --cpu-throttle N   Slow the CPU down N times while timing
  --json FILE        Write the raw samples
  --csv FILE         Write every figure, one to a row
  --html FILE        Where the report goes (default triptych-report.html)
  --help             Show this`;

export interface Options {
  readonly quick: boolean;
  /** A run of everything takes fewer samples, to fit in ten minutes, unless it is asked to be thorough. */
  readonly brief: boolean;
  readonly entries: readonly Page[];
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
  readonly files: Files;
}

export interface Files {
  readonly html: string;
  readonly json?: string;
  readonly csv?: string;
}

export function readOptions(args: string[]): Options | { from: string; files: Files } | 'help' {
  const [text, list, toggle] = [
    { type: 'string' },
    { type: 'string', multiple: true },
    { type: 'boolean' },
  ] as const;
  const flags = readFlags(args, {
    quick: toggle,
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
  const { quick = false, json, csv, html = 'triptych-report.html' } = flags;
  const files = { json, csv, html };
  if (flags.from !== undefined) {
    const other = Object.keys(flags).find((flag) => flag !== 'from' && !(flag in files));
    if (other) throw new Error(`--from measures nothing, so it cannot go with --${other}.`);
    checkFiles(files, ['from', flags.from]);
    return { from: flags.from, files };
  }
  if (quick && flags.thorough) throw new Error('--quick cannot go with --thorough.');
  const change = flags.change === undefined ? undefined : changeNamed(flags.change).id;
  const interaction = change && interactions[change];

  const entries = entriesFor(
    choose(
      'app',
      flags.app
        ?.flatMap((ids) => ids.split(','))
        .map((given) => APPS.find((id) => folderOf(id) === given) ?? given),
      change ? subjects.map(({ id }) => id) : APPS,
    ),
    quick && !flags.variant ? ['standard'] : choose('variant', flags.variant, change ? ['standard'] : BUILDS),
  ).map((page) => (change ? builtIn(change, page) : page));
  if (entries.length === 0) throw new Error('That --variant does not exist for that --app.');
  const chosen = choose('scenario', flags.scenario, SCENARIOS);
  const runs = wholeNumber('runs', flags.runs ?? `${USUAL.runs}`, 1, 1000);
  const cpuThrottle = wholeNumber('cpu-throttle', flags['cpu-throttle'] ?? '1', 1, 20);
  const asked = [flags.app, flags.variant, flags.scenario].some(Boolean);
  checkFiles(files, flags.data === undefined ? undefined : ['data', flags.data]);
  const isWhole =
    ![quick, change, flags.app, flags.scenario, flags.data, flags.chats, flags.messages].some(Boolean) &&
    entries.some(({ role }) => role === 'app');

  return {
    quick,
    brief: isWhole && !flags.thorough,
    entries,
    runs,
    cpuThrottle,
    scenarios: scenarios
      .filter(({ id }) => chosen.includes(id) && !(quick && id === 'churn' && !flags.scenario))
      .concat(interaction || []),
    everywhere: flags.scenario !== undefined,
    timedEntries: entries.filter(({ role }) => asked || role === 'app'),
    workloads: workloadsFor(flags, quick),
    change,
    changes: isWhole ? changes.map(({ id }) => id) : [],
    files,
  };
}

function workloadsFor(
  { data, chats, messages }: { data?: string; chats?: string; messages?: string },
  quick: boolean,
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
  if (sized || quick) return [first];
  return [
    first,
    generated('large', USUAL.chats * 10, USUAL.messages * 10),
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

/** Now, and not after ten minutes of measuring. */
function checkFiles(outputs: Record<string, string | undefined>, input?: [flag: string, path: string]): void {
  const taken = new Map(input ? [[resolve(input[1]), input[0]]] : []);
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    const file = resolve(path);
    if (taken.has(file)) throw new Error(`--${flag} and --${taken.get(file)} name the same file, "${path}".`);
    taken.set(file, flag);
    try {
      const existing = statSync(file, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw new Error('A folder');
      accessSync(existing ? file : dirname(file), constants.W_OK);
    } catch (cause) {
      throw new Error(
        `--${flag} cannot write "${path}": it must be a file, in a folder that exists and is writable.`,
        { cause },
      );
    }
  }
}
