// @vitest-environment happy-dom
// No sequence of Try's actions loses work. Two tabs share one storage, and hear of each other's writes late.

import { act, cleanup, fireEvent, render, within } from '@testing-library/react';
import fc from 'fast-check';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { expect, test, vi } from 'vitest';
import { pack } from './link.ts';
import TryPage from './TryPage.tsx';

vi.mock('content:editable', async () => {
  const { readFileSync } = await import('node:fs');
  const paths = ['main.tsx', 'store/messagesSlice.ts', 'views/ChatListView.tsx'];
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(`redux/${path}`, 'utf8')]));
  return { default: { redux: { source: 'now', files } } };
});
vi.mock('content:busy-room', () => ({ default: {} }));
vi.mock('./Run.ts', () => ({
  Run: class {
    start() {}
  },
}));
vi.mock('./RunView.tsx', () => ({ RunView: () => null }));
vi.mock('./EditsDiff.tsx', () => ({ EditsDiff: () => null }));
vi.mock('./Editor.tsx', () => ({
  Editor: ({ text, onChange }) => (
    <textarea aria-label="Code" value={text} onChange={({ target }) => onChange(target.value)} />
  ),
}));
// The real ones wait for streams, so what happened first would be left to chance.
vi.mock('./link.ts', () => ({
  pack: async (edits) => `1.${Buffer.from(JSON.stringify(edits)).toString('base64url')}`,
  unpack: async (link) => JSON.parse(Buffer.from(link.slice(2), 'base64url').toString()),
}));

const FILE = 'redux/store/messagesSlice.ts';

/** Each tab has its own copy of the storage, as a browser's processes do, until it hears of a write. */
class Tab {
  static acting;
  items = {};
  listeners = new Set();
  unheard = [];

  constructor(readonly disk) {}

  async do(action) {
    Tab.acting = this;
    await act(async () => action());
  }

  async open(address) {
    await this.hear(); // News takes milliseconds, so it comes before a reader can leave.
    await this.do(() => this.view?.unmount());
    // The address that was last shared stays in the bar, unseen by the router.
    this.shared = undefined;
    this.router = createMemoryRouter([{ path: 'try/*', Component: TryPage }], { initialEntries: [address] });
    this.router.subscribe(() => (this.shared = undefined));
    await this.do(() => (this.view = render(<RouterProvider router={this.router} />)));
  }

  get address() {
    const { pathname, search } = this.router.state.location;
    return this.shared ?? pathname + search;
  }

  get code() {
    return this.view.container.querySelector('textarea');
  }

  buttons(name) {
    return within(this.view.container).queryAllByText(name, { selector: 'button' });
  }

  async hear() {
    for (const event of this.unheard.splice(0))
      await this.do(() => {
        if (event.key in this.disk.items) this.items[event.key] = this.disk.items[event.key];
        else delete this.items[event.key];
        for (const listener of this.listeners) listener(event);
      });
  }
}

function twoTabs() {
  const disk = { items: {} };
  const tabs = [new Tab(disk), new Tab(disk)];
  function write(key, value) {
    const oldValue = Tab.acting.items[key] ?? null;
    for (const { items } of [disk, Tab.acting]) {
      if (value === null) delete items[key];
      else items[key] = value;
    }
    if (value !== oldValue) tabs.find((tab) => tab !== Tab.acting).unheard.push({ key, newValue: value });
  }
  const methods = {
    getItem: (key) => Tab.acting.items[key] ?? null,
    setItem: write,
    removeItem: (key) => write(key, null),
  };
  vi.stubGlobal(
    'localStorage',
    new Proxy(
      {},
      {
        get: (_, name) => methods[name],
        ownKeys: () => Object.keys(Tab.acting.items),
        getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
      },
    ),
  );
  vi.stubGlobal(
    'addEventListener',
    (type, listener) => type === 'storage' && Tab.acting.listeners.add(listener),
  );
  vi.stubGlobal('removeEventListener', (_type, listener) => Tab.acting.listeners.delete(listener));
  vi.stubGlobal('history', { replaceState: (_state, _title, hash) => (Tab.acting.shared = hash.slice(1)) });
  return tabs;
}

const BUTTONS = ['Reset', 'Reset', 'Undo', 'Share', 'Bring it back', 'Show the answer', 'Restore'];
const PLACES = ['', '?experiment=no-memo', '?exercise=receive', 'link'];
const action = fc.tuple(
  fc.constantFrom(0, 0, 1),
  fc.oneof(
    { weight: 5, arbitrary: fc.constant('type') },
    { weight: 6, arbitrary: fc.constantFrom(...BUTTONS) },
    { weight: 2, arbitrary: fc.constantFrom(...PLACES) },
    { weight: 3, arbitrary: fc.constantFrom('reload', 'hear', 'pause') },
  ),
);

test('whatever was typed is on screen, or a Restore brings it back', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const link = `?edit=${await pack({ source: '', files: { 'main.tsx': '// A stranger’s' } })}`;
  const property = fc.asyncProperty(fc.array(action, { maxLength: 14, size: 'max' }), async (actions) => {
    const [tabs, words] = [twoTabs(), []];
    try {
      for (const tab of tabs) await tab.open(`/try/${FILE}`);
      for (const [seat, what] of actions) {
        const tab = tabs[seat];
        if (what === 'type') {
          words.push(`<${words.length}>`);
          await tab.do(() =>
            fireEvent.change(tab.code, { target: { value: tab.code.value + words.at(-1) } }),
          );
        } else if (what === 'hear') await tab.hear();
        else if (what === 'pause') {
          for (const one of [...tabs, ...tabs]) await one.hear();
          vi.setSystemTime(Date.now() + 60_000);
        } else if (what === 'reload') await tab.open(tab.address);
        else if (PLACES.includes(what)) await tab.open(`/try/${FILE}${what === 'link' ? link : what}`);
        else await tab.do(() => tab.buttons(what).at(-1)?.click());
      }

      // The reader closes one tab, and looks in the other.
      for (const tab of [...tabs, ...tabs]) await tab.hear();
      const [tab] = tabs;
      await tab.open(`/try/${FILE}`);
      let seen = tab.code.value;
      for (const button of tab.buttons('Restore')) {
        await tab.do(() => button.click());
        seen += tab.code.value;
      }
      expect(words.filter((word) => !seen.includes(word))).toEqual([]);
    } finally {
      cleanup();
    }
  });
  await fc.assert(property, { seed: 32, numRuns: import.meta.env.MODE === 'long' ? 400 : 60 });
}, 120_000);
