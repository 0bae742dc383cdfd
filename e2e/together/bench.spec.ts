// A smoke test of the harness. It asserts no time.

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { play } from '../../bench/measure/play.ts';
import { scenarios } from '../../bench/measure/scenarios.ts';
import { Session } from '../../bench/measure/Session.ts';
import { generated } from '../../bench/workloads.ts';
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
    await expect(page.locator('.claims li')).toHaveCount(18);
    await expect(page.locator('svg').first()).toBeVisible();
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
  expect(run.stdout, run.stderr).toContain('with the solutions to draft-preview');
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

test('a scenario whose page ends up wrong fails the run', async ({ browser }) => {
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
