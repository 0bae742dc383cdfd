// A reader edits an app in a copy of the project, and every command still works there.

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { copyProject } from '../../changes/tools/copyProject.ts';
import { expect, test } from '../support/test.ts';

test.use({ viewport: { width: 1280, height: 900 } });

test(
  'after a patch from Try and a renamed file, start and bench work',
  { tag: '@long' },
  async ({ page }, info) => {
    test.setTimeout(600_000);
    const cwd = mkdtempSync(join(tmpdir(), 'triptych-edited-'));
    const edit = (path, change) =>
      writeFileSync(join(cwd, path), change(readFileSync(join(cwd, path), 'utf8')));
    const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    copyProject(cwd);

    await page.goto(
      `${process.env.TRIPTYCH_URL}#/try/redux/views/ChatListView.tsx?experiment=subscribe-in-list`,
    );
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download patch' }).click();
    execFileSync('git', ['init', '--quiet'], { cwd });
    execFileSync('git', ['apply', await (await download).path()], { cwd });
    // Lessons and solutions name this file.
    renameSync(join(cwd, 'redux/store/store.ts'), join(cwd, 'redux/store/mine.ts'));
    for (const file of readdirSync(join(cwd, 'redux'), { recursive: true, encoding: 'utf8' }).filter((one) =>
      /\.tsx?$/.test(one),
    ))
      edit(`redux/${file}`, (text) => text.replaceAll('/store.ts', '/mine.ts'));
    // A variant looks for this call.
    edit('redux/main.tsx', (text) => text.replace('startApp(', 'const start = startApp;\nstart('));
    writeFileSync(join(cwd, 'redux/unused.ts'), "/*\nimport 'not-installed';\n*/\nexport {};\n");

    const server = spawn(process.execPath, ['cli/triptych.js', '--port', '0'], {
      cwd,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
      expect(String(said)).toContain('http:');
      const [url] = /http:\S+/.exec(said);
      const built = readdirSync(join(cwd, 'dist'), { recursive: true });
      expect(built.filter((path) => /^[_.]/.test(basename(path)))).toEqual([]);

      await page.goto(`${url}redux/`);
      await expect(page.getByRole('link', { name: /Maya/ }).first()).toBeVisible();
      await page.goto(`${url}#/change/draft-preview`);
      await expect(page.getByText(/out of date for .*redux\/views\/ChatListView.tsx/)).toBeVisible();
      await expect(page.getByRole('region', { name: 'Redux' })).toContainText(/\d+ lines touched/);
      await page.screenshot({ path: info.outputPath('change.png') });
      await page.goto(`${url}#/read/start`);
      await expect(page.getByRole('region', { name: 'Redux' })).toContainText('out of date');
      await expect(page.getByRole('region', { name: 'Model-View' })).not.toContainText('out of date');
      await page.screenshot({ path: info.outputPath('read.png') });
      await page.goto(`${url}#/try/redux?experiment=subscribe-in-list`);
      await expect(page.getByText(/out of date.*Subscribe in the list/)).toBeVisible();

      for (const path of ['test.log', 'bench/run.json', 'redux/notes.md'])
        writeFileSync(join(cwd, path), 'Mine');
      const flags =
        '--quick --app redux --app model-view --variant standard --variant unbatched --scenario type';
      const bench = node('cli/triptych.js', 'bench', ...flags.split(' '), '--json', 'run.json');
      expect(bench.status, bench.stdout + bench.stderr).toBe(0);
      expect(bench.stderr).not.toContain('Building the site');
      const { leftOut, renders } = JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8'));
      expect(leftOut.join('\n')).toContain('the cost of draft-preview in redux');
      expect(leftOut.join('\n')).toContain('the variant unbatched in redux. The rewrite of redux/main.tsx');
      expect(new Set(renders.map(({ entry }) => entry))).toEqual(
        new Set(['model-view', 'redux', 'model-view:unbatched']),
      );
      expect(existsSync(join(cwd, 'triptych-report.html'))).toBe(true);

      const changeFlags = '--quick --app redux --app model-view --change draft-preview --scenario type';
      const solved = node('cli/triptych.js', 'bench', ...changeFlags.split(' '));
      expect(solved.status, solved.stdout + solved.stderr).toBe(0);
      expect(readFileSync(join(cwd, 'triptych-report.html'), 'utf8')).toContain(
        'Left out: the solution to draft-preview in redux',
      );

      const tests = node(
        'node_modules/vitest/vitest.mjs',
        'run',
        'changes.test',
        'upToDate',
        'buildWhatFits',
      );
      for (const complaint of ['no longer applies', 'the lessons quote', 'a variant finds its line'])
        expect(tests.stderr).toContain(complaint);
    } finally {
      server.kill();
      rmSync(cwd, { recursive: true, force: true });
    }
  },
);
