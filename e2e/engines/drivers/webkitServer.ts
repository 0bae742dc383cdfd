// The processes behind WebKit: its WebDriver server, and a virtual display, because it has no headless mode.

import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { WINDOW } from './Driver.ts';

export async function startWebKitServer(driverPath: string, xvfbPath: string) {
  const home = mkdtempSync(join(tmpdir(), 'triptych-webkit-'));
  const children: ChildProcess[] = [];
  const closed: Promise<unknown>[] = [];
  let output = '';

  /** Each child leads a process group, so that one signal also reaches the browser and its own children. */
  function start(command: string, args: string[], env = process.env) {
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    children.push(child);
    closed.push(new Promise((resolve) => child.on('close', resolve)));
    child.on('error', (error) => (output += String(error)));
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    return child;
  }

  function kill(): void {
    for (const { pid } of children.splice(0).toReversed()) {
      try {
        if (pid) process.kill(-pid);
      } catch {
        // The group has ended already.
      }
    }
  }

  async function stop(): Promise<void> {
    process.off('exit', kill);
    kill();
    await Promise.all(closed);
    rmSync(home, { recursive: true, force: true });
  }

  const url = new URL(`http://127.0.0.1:${await freePort()}`);

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(new URL(path, url), { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path.split('/').at(-1)}: ${value.error}. ${value.message}`);
    return value;
  }

  process.on('exit', kill);
  try {
    // With -displayfd, Xvfb takes a free display and prints its number when ready. `xvfb-run -a` can give
    // two workers the same one.
    const screen = `${WINDOW.width}x${WINDOW.height}x24`;
    const xvfb = start(xvfbPath, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen]);
    const [display] = await Promise.race([once(xvfb.stdout, 'data'), once(xvfb, 'close').then(() => [])]);
    if (!display) throw new Error(`${xvfbPath} ended without opening a display.`);

    start(driverPath, [`--port=${url.port}`, `--host=${url.hostname}`], {
      // Nothing else is inherited, so the browser cannot find the user's desktop, profile or proxy.
      PATH: process.env.PATH,
      HOME: home,
      LANG: 'C.UTF-8',
      DISPLAY: `:${String(display).trim()}`,
      // Or GTK starts a session bus, which would outlive the browser.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
    });
    await expect(() => send('GET', 'status')).toPass({ timeout: 20_000, intervals: [50] });
  } catch (error) {
    await stop();
    throw new Error(`WebKit's driver did not start.\n${output}`, { cause: error });
  }
  return { send, stop };
}

/** WebKitWebDriver has to be told its port. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
