import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apps } from '../shared/lab/apps.ts';
import { buildSite } from './build.ts';
import { readFlags, wholeNumber } from './flags.ts';
import { DIST, ROOT } from './paths.ts';
import { serve } from './serve.ts';

const HELP = `Usage: triptych [options]              (in a checkout: npm start -- [options])
       triptych bench [options]        Runs the benchmark; see triptych bench --help

Serves the site and the apps.

  --port N    Default 4173; 0 takes any free port
  --host H    Default 127.0.0.1, which only this machine can reach
  --open      Open the site in your browser
  --version   Show the version
  --help      Show this`;

export async function start(args: string[]): Promise<void> {
  const flags = readFlags(args, {
    port: { type: 'string', default: '4173' },
    host: { type: 'string', default: '127.0.0.1' },
    open: { type: 'boolean' },
    version: { type: 'boolean' },
    help: { type: 'boolean' },
  });
  if (flags.help) return console.log(HELP);
  if (flags.version) return console.log(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
  const port = wholeNumber('port', flags.port, 0, 65_535);
  // Node would take an empty host to mean every network.
  if (flags.host.trim() === '') throw new Error('--host cannot be empty.');

  await buildSite();
  const { url } = await serve(DIST, port, flags.host);
  for (const { name, id } of [{ name: 'Triptych', id: '' }, ...apps])
    console.log(`${name.padEnd(15)} ${url}${id && `${id}/`}`);
  if (flags.open) openInBrowser(url);
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error(`Could not open a browser. Go to ${url}`))
    .unref();
}
