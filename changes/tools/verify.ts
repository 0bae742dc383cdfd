// `npm run test:changes`: each change's test fails with the shared part alone, and everything passes with the solutions.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, projectApps } from '../../shared/lab/apps.ts';
import { changeNamed } from '../list.ts';
import { ourCosts } from './figures.ts';
import { applySolution, makeExercise } from './makeExercise.ts';

const APPS = projectApps.map(({ id }) => id);

function testIn(apps: readonly string[]): string {
  return `npm run --silent test:e2e -- ${apps.map((id) => `--project=${id}`).join(' ')}`;
}

/** `isSlice` leaves out the suites that the project runs anyway, and runs the change's own test in the first app alone. */
export function verify(id: string, isSlice: boolean): void {
  const folder = mkdtempSync(join(tmpdir(), `triptych-${id}-`));
  const tested = isSlice ? APPS.slice(0, 1) : APPS;
  function pass(command: string): void {
    const { status } = spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' });
    assert.equal(status, 0, `With the solutions to ${id}, this failed in ${folder}: ${command}`);
  }

  makeExercise({ change: id, costs: ourCosts() }, folder);
  if (!changeNamed(id).isAboutSpeed) {
    expectFailure(id, folder, tested);
    console.log(`${id}: its test fails in ${tested.join(', ')} with the shared part alone.`);
  }
  for (const app of APPS) applySolution(id, app, folder);
  pass('npm run --silent lint && npm run --silent typecheck');
  pass(
    isSlice
      ? `${testIn(tested)} change.spec`
      : `${testIn(tested)} "--project=${APPS[0]} on the server" --grep-invert "on the server(?!.*change.spec)"`,
  );
  if (!isSlice) {
    pass(`npm run --silent test:unit -- ${APPS.map(folderOf).join(' ')} shared/model server/guards`);
    pass('npm run --silent test:rules && npm run --silent test:races');
  }
  console.log(`${id}: everything passes with the solutions.`);
  rmSync(folder, { recursive: true });
}

/** By an assertion, in a page that ran: a build that fails would prove nothing. */
function expectFailure(id: string, folder: string, apps: readonly string[]): void {
  const report = join(folder, '.build/unsolved.json');
  spawnSync(`${testIn(apps)} change.spec --grep @core --reporter=json`, {
    cwd: folder,
    shell: true,
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_NAME: report, EXPECT_TIMEOUT_MS: '1500' },
  });
  const text = readFileSync(report, 'utf8');
  const { errors, stats } = JSON.parse(text);
  const outcome = {
    errors,
    passed: stats.expected,
    failed: stats.unexpected,
    timedOut: text.includes('"timedOut"'),
  };
  assert.deepEqual(
    outcome,
    { errors: [], passed: 0, failed: apps.length, timedOut: false },
    `The test of ${id} must fail in each app without a solution; see ${report}`,
  );
}
