// WebKitGTK's MiniBrowser, over W3C WebDriver. Its back-forward cache is on, as Safari's is.

import { writeFile } from 'node:fs/promises';
import { WINDOW, type Driver, type Key } from './Driver.ts';
import { startWebKitServer } from './webkitServer.ts';

const KEY_CODES: Record<Key, string> = { Enter: '\uE006', Escape: '\uE00C', Shift: '\uE008' };

export async function startWebKit(driverPath: string, xvfbPath: string): Promise<Driver> {
  const server = await startWebKitServer(driverPath, xvfbPath);
  let session: string;
  try {
    // With no browser named, the driver starts the MiniBrowser that it was built with.
    session = `session/${(await server.send('POST', 'session', { capabilities: {} })).sessionId}`;
    await server.send('POST', `${session}/window/rect`, WINDOW);
  } catch (error) {
    await server.stop();
    throw error;
  }

  const post = (command: string, body = {}) => server.send('POST', `${session}/${command}`, body);
  const act = (type: string, actions: object[]) =>
    post('actions', { actions: [{ type, id: type, actions }] });
  const chord = (keys: string[]) => [
    ...keys.map((value) => ({ type: 'keyDown', value })),
    ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];

  return {
    async newTab() {
      const { handle } = await post('window/new', { type: 'tab' });
      await server.send('DELETE', `${session}/window`);
      await post('window', { handle });
    },
    goto: (url) => post('url', { url }),
    reload: () => post('refresh'),
    back: () => post('back'),
    forward: () => post('forward'),
    evaluate: (script, ...args) =>
      post('execute/sync', {
        script: typeof script === 'string' ? `return ${script}` : `return (${String(script)})(...arguments)`,
        args,
      }),
    click: (at) =>
      act('pointer', [
        { type: 'pointerMove', ...at },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    async wheel(at, deltaY) {
      await act('wheel', [{ type: 'scroll', ...at, deltaX: 0, deltaY }]);
      // WebKit remembers the last turn, and would take an equal one for no movement.
      await server.send('DELETE', `${session}/actions`);
    },
    type: (text) => act('key', Array.from(text, (letter) => chord([letter])).flat()),
    press: (...keys) => act('key', chord(keys.map((key) => KEY_CODES[key]))),
    screenshot: async (path) => writeFile(path, await server.send('GET', `${session}/screenshot`), 'base64'),
    close: () => server.stop(),
  };
}
