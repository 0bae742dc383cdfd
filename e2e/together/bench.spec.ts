// A smoke test of the harness. It asserts no time.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { play, playAll } from '../../bench/harness/play.ts';
import { Session } from '../../bench/harness/Session.ts';
import { generated } from '../../bench/harness/workloads.ts';
import { scenarios } from '../../bench/scenarios/list.ts';
import { ROOT } from '../../shared/node/paths.ts';
import { findViolations } from '../support/axe.ts';
import { titled } from '../support/datasets.ts';
import { expect, test } from '../support/test.ts';

test(
  'a small run measures an app, a variant, the control and the floor, and writes every output',
  { tag: '@long' },
  async ({ page }, info) => {
    test.setTimeout(240_000);
    const cwd = info.outputPath();
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'chats.json'), JSON.stringify(titled('<b>One</b>', 'Two')));
    const args =
      '--app redux --variant standard,no-memo --scenario receive-open --runs 1 --data chats.json --json r.json --csv r.csv';
    const run = spawnSync(process.execPath, [join(ROOT, 'cli/triptych.js'), 'bench', ...args.split(' ')], {
      cwd,
      encoding: 'utf8',
    });
    expect(run.status, run.stderr).toBe(0);
    expect(run.stdout).toMatch(/Receive in the open chat \(message\) +\d/);

    const results = JSON.parse(readFileSync(join(cwd, 'r.json'), 'utf8'));
    const views = results.renders.map(({ components }) =>
      components.find(({ name }) => name === 'MessageView'),
    );
    expect(views[0]).toEqual({ name: 'MessageView', layer: 'views', mounts: 20, rerenders: 0, wasted: 0 });
    expect(views[1].wasted).toBeGreaterThan(20);
    expect(results.times.map(({ entry }) => entry).sort()).toEqual([
      'control',
      'floor',
      'redux',
      'redux:no-memo',
    ]);
    expect(readFileSync(join(cwd, 'r.csv'), 'utf8')).toContain('renders,Commits for each event (data)');

    await page.goto(pathToFileURL(join(cwd, 'triptych-report.html')).href);
    await expect(page.getByRole('table')).toHaveCount(1);
    await page.getByRole('heading', { name: 'Renders', exact: true }).click();
    await expect(page.locator('#renders svg').first()).toBeVisible();
    expect(await findViolations(page)).toEqual([]);
  },
);

test('--change measures an app with its solution, and the new interaction', { tag: '@long' }, () => {
  test.setTimeout(240_000);
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const args =
    '--change draft-preview --app redux --scenario type --chats 5 --messages 50 --runs 1 --json r.json';
  const run = spawnSync(process.execPath, [join(ROOT, 'cli/triptych.js'), 'bench', ...args.split(' ')], {
    cwd,
    encoding: 'utf8',
  });
  expect(run.stdout, run.stderr).toMatch(/with\sthe\ssolutions\sto\sdraft-\s?preview/);
  const { renders } = JSON.parse(readFileSync(join(cwd, 'r.json'), 'utf8'));
  const cells = ({ scenario, events, components }) => [
    scenario,
    components.find(({ name }) => name === 'ChatCell').rerenders / events,
  ];
  expect(renders.map(cells)).toEqual([
    ['type', 1],
    ['change', 1],
  ]);
});

const onEnd = [];
test.afterEach(() => onEnd.splice(0).forEach((end) => end()));

/** Starts a small run. `browsers` lists the browser processes that it has started. */
function startRun(args) {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const all = `bench --chats 5 --messages 50 --json r.json --csv r.csv ${args}`.split(' ');
  const child = spawn(process.execPath, [join(ROOT, 'cli/triptych.js'), ...all], { cwd });
  onEnd.push(() => child.kill());
  const childrenOf = (pid) =>
    (spawnSync('pgrep', ['-P', pid], { encoding: 'utf8' }).stdout ?? '').match(/\d+/g) ?? [];
  const below = (pid) => childrenOf(pid).flatMap((one) => [one, ...below(one)]);
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  return { child, exit: once(child, 'exit'), read, browsers: () => below(`${child.pid}`) };
}

const psOf = (column, pid) => spawnSync('ps', ['-o', `${column}=`, '-p', pid], { encoding: 'utf8' }).stdout;

test(
  'Ctrl-C writes what has been measured, as partial, and leaves no browser',
  { tag: '@long' },
  async () => {
    test.skip(process.platform === 'win32', 'Windows cannot send a signal to one process.');
    test.setTimeout(240_000);
    const { child, exit, read, browsers } = startRun(
      '--app redux --variant standard --scenario receive-open --runs 1000',
    );
    expect(String(await once(child.stdout, 'data'))).toMatch(/Re-renders per action or message +\d/);
    const started = browsers();
    child.kill('SIGINT');
    child.kill('SIGINT');
    expect((await exit)[0]).toBe(130);
    expect(JSON.parse(read('r.json'))).toMatchObject({
      partial: true,
      failures: [],
      leftOut: [],
      renders: [{ entry: 'redux' }],
    });
    for (const file of ['r.csv', 'triptych-report.html']) expect(read(file)).toContain('This run is partial');
    expect(started.length).toBeGreaterThan(1);
    await expect.poll(() => started.filter((pid) => /^[^Z]/.test(psOf('stat', pid)))).toEqual([]);
  },
);

test('a page that crashes costs only its own figures, and the exit code is 1', { tag: '@long' }, async () => {
  test.skip(process.platform === 'win32', 'It finds the page with ps.');
  test.setTimeout(240_000);
  const { exit, read, browsers } = startRun('--quick --app redux,model-view --scenario churn');
  // Only the leak test's pages work for this long, and they go on for much longer, so none closes before it is killed.
  const isBusyPage = (pid) =>
    psOf('args', pid).includes('--type=renderer') && parseFloat(psOf('time', pid).split(':').at(-1)) >= 2;
  let page;
  await expect
    .poll(() => (page = browsers().find(isBusyPage)), { timeout: 120_000, intervals: [200] })
    .toBeDefined();
  process.kill(Number(page), 'SIGKILL');
  expect((await exit)[0]).toBe(1);
  const { failures, renders, memory, churn } = JSON.parse(read('r.json'));
  expect([failures, renders, memory, churn].map(({ length }) => length)).toEqual([1, 2, 3, 1]);
  expect(read('triptych-report.html')).toMatch(/Failed: (Redux|Model-View), 5 chats/);
});

test('a scenario whose page ends up wrong fails, and names the page', async ({ browser }) => {
  const rig = { browser, servers: { site: process.env.TRIPTYCH_URL } };
  const entry = { label: 'Redux', server: 'site', path: 'redux/' };
  const run = Session.during(rig, entry, generated('small', 2, 10), 'time', async (session) => {
    await session.start('c1');
    await session.run('void (lab.receive = async () => {})');
    await play(
      session,
      scenarios.find(({ id }) => id === 'receive-open'),
    );
  });
  await expect(run).rejects.toThrow(/Redux.*Receive in the open chat: the end of the log should be/);
});

/** Plays a scenario that has this one step, and then typing. */
function playBeforeTyping(browser, step) {
  const rig = { browser, servers: { site: process.env.TRIPTYCH_URL } };
  const entry = { label: 'Redux', server: 'site', path: 'redux/' };
  const added = { id: 'added', title: 'Added', warmUps: 0, steps: () => 1, step, check: async () => {} };
  return Session.during(rig, entry, generated('small', 2, 10), 'time', (session) =>
    playAll(session, [added, scenarios.find(({ id }) => id === 'type')], async (scenario) => [
      await play(session, scenario),
    ]),
  );
}

for (const [selector, message] of [
  ['[aria-label=Tabs] a:last-child', 'Added: it left the list on Favourites'],
  ['[aria-label="Reverse order"]', 'Added: it left the list in another order'],
  ['[aria-label=Settings]', 'Added: it left a dialog open'],
  ['.screen:last-child [aria-label=Back]', '(played after "Added")'],
])
  test(
    `a scenario that spoils the next by clicking ${selector} is named`,
    { tag: '@long' },
    async ({ browser }) => {
      await expect(playBeforeTyping(browser, (session) => session.click(selector))).rejects.toThrow(message);
    },
  );

test('an error in the page keeps every line of its message', async ({ browser }) => {
  const run = playBeforeTyping(browser, (session) => session.run('throw new Error("One\\nTwo")'));
  await expect(run).rejects.toThrow(/Added: Error: One\nTwo$/);
});
