import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from '../lab/apps.ts';
import { BUILD, DIST, isCheckout, PROBE, ROOT } from './paths.ts';
import { builtFiles } from './projectFiles.ts';

/** Runs `build` unless `output` exists and no source file has changed since it last ran. */
export async function buildIfStale(
  name: string,
  output: string,
  build: () => Promise<unknown>,
  { quiet = false } = {},
): Promise<void> {
  if (!isCheckout) {
    if (existsSync(output)) return;
    throw new Error(
      `This copy of triptych-chat was installed without its ${name}. Reinstall it with scripts allowed.`,
    );
  }
  const stamp = join(BUILD, `${name.replaceAll(' ', '-')}.stamp`);
  const fingerprint = sourceFingerprint();
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  if (!quiet) console.error(`Building the ${name}…`);
  // A build that is cut short must not pass for a whole one.
  rmSync(stamp, { force: true });
  await build();
  mkdirSync(BUILD, { recursive: true });
  writeFileSync(stamp, fingerprint);
}

export function buildSite(): Promise<void> {
  return buildIfStale('site', DIST, async () =>
    (await import('vite')).build({ root: ROOT, logLevel: 'warn' }),
  );
}

/** Builds these apps without the rest of the site, and gives the folder that they are in. */
export async function buildApps(ids: readonly string[]): Promise<string> {
  const outDir = join(BUILD, 'apps', ids.join('+'));
  await buildIfStale(`app ${ids.join(' and ')}`, outDir, async () => {
    const [{ build }, { default: react }, { pagesConfig }] = await Promise.all([
      import('vite'),
      import('@vitejs/plugin-react'),
      import('./pagesConfig.ts'),
    ]);
    const config = pagesConfig(ids.map((id) => join(ROOT, folderOf(id), 'index.html')));
    await build({
      ...config,
      root: ROOT,
      configFile: false,
      logLevel: 'warn',
      publicDir: 'compare/public',
      plugins: [react()],
      build: { ...config.build, outDir, emptyOutDir: true },
    });
  });
  return outDir;
}

export function buildProbe(): Promise<void> {
  return buildIfStale('render counter', PROBE, async () =>
    (await import('vite')).build({
      root: ROOT,
      configFile: false,
      logLevel: 'warn',
      build: {
        outDir: BUILD,
        emptyOutDir: false,
        lib: { entry: 'bench/page/probe.ts', formats: ['iife'], name: 'probe', fileName: () => 'probe.js' },
      },
    }),
  );
}

function sourceFingerprint(): string {
  const hash = createHash('sha256');
  for (const path of builtFiles()) {
    const { size, mtimeMs } = statSync(join(ROOT, path));
    hash.update(`${path} ${size} ${mtimeMs}\n`);
  }
  return hash.digest('hex');
}
