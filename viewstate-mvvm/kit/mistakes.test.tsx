// @vitest-environment happy-dom
// The kit must outlive its user's mistakes, and take any view model, route or router that fits its types.

import '../../shared/testing/dom.ts';
import { act, render, screen } from '@testing-library/react';
import { useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { BrowserRouter, createMemoryRouter, RouterProvider, useBlocker } from 'react-router';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Coordinator, dismiss, MemoryHistory, Navigator, perform, pop, present, push } from './index.ts';
import { HistoryAdapter } from './react/HistoryAdapter.tsx';
import { useViewState } from './react/useViewState.ts';

class Kitchen extends Coordinator {
  constructor(readonly scene) {
    super();
  }
  action = vi.fn();
  onResult = vi.fn();
  transitions = {
    cook: ({ dish }) => push(() => new Kitchen(dish)),
    ask: () => present(() => new Kitchen('question'), this.onResult),
    answer: ({ dish }) => dismiss(dish),
    ring: () => perform(this.action),
    back: pop,
  };
}

/** It writes a dish as it is, and leaves the escaping to the browser. */
const plain = {
  routesOf: (url) =>
    url
      .split('/')
      .filter(Boolean)
      .map((part) => (['ask', 'ring'].includes(part) ? { name: part } : { name: 'cook', dish: part })),
  urlOf: (routes) => `/${routes.map(({ name, dish }) => dish ?? name).join('/')}`,
  notFound: () => [],
};
const json = {
  routesOf: (url) => (url === '/' ? [] : JSON.parse(decodeURIComponent(url.slice(1)))),
  urlOf: (routes) => (routes.length > 0 ? `/${encodeURIComponent(JSON.stringify(routes))}` : '/'),
  notFound: () => [],
};

function setUp(scheme = plain) {
  const root = new Kitchen('kitchen');
  const navigator = new Navigator(root, scheme);
  const cook = (dish) => root.trigger({ name: 'cook', dish });
  return { root, navigator, cook, stack: () => navigator.state.stack.map(({ scene }) => scene) };
}

function reports() {
  const errors = [];
  vi.stubGlobal('reportError', (error) => errors.push(error.message));
  onTestFinished(() => vi.unstubAllGlobals());
  return errors;
}

const fail = (message) => () => {
  throw new Error(message);
};

const Count = ({ viewModel }) => <output>{useViewState(viewModel).count}</output>;

test('a view renders on a server', () => {
  const viewModel = { state: { count: 3 }, subscribe: () => () => {} };
  expect(renderToString(<Count viewModel={viewModel} />)).toBe('<output>3</output>');
});

test('changes that come one by one are rendered together, and none is missed before the view subscribes', async () => {
  const viewModel = new (class extends Counter {
    get state() {
      return { ...this.data };
    }
  })();
  const shown = [];
  function View() {
    shown.push(useViewState(viewModel).count);
    useLayoutEffect(() => viewModel.trigger(), []);
  }
  render(<View />);
  // Outside `act`, which would batch them by itself.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  onTestFinished(() => vi.unstubAllGlobals());
  for (let event = 0; event < 50; event++) await Promise.resolve(viewModel.trigger());
  await vi.waitFor(() => expect(shown).toEqual([0, 1, 51]));
});

class Counter {
  listeners = new Set();
  data = { count: 0 };
  subscribe(listener) {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
  trigger() {
    this.data.count++;
    for (const listener of this.listeners) listener();
  }
}

test.each([
  ['makes a new state at each read', (data) => ({ ...data, list: [] })],
  ['changes its state in place', (data) => data],
])('a view model with plain methods, which %s, drives a view', (_how, stateOf) => {
  const viewModel = Object.defineProperty(new Counter(), 'state', { get: () => stateOf(viewModel.data) });
  render(<Count viewModel={viewModel} />);
  act(() => viewModel.trigger());
  expect(screen.getByRole('status').textContent).toBe('1');
});

test.each([
  ['listener', ({ navigator }) => navigator.subscribe(fail('oops'))],
  ['didNavigate', ({ root }) => (root.didNavigate = fail('oops'))],
  ['dispose', ({ root }) => root.firstReceiver(Kitchen, (it) => it !== root).own({ dispose: fail('oops') })],
])('a %s that throws is reported, and everything goes on', async (_what, plant) => {
  const [errors, kitchen, later] = [reports(), setUp(), vi.fn()];
  new MemoryHistory(kitchen.navigator, '/soup');
  const soup = kitchen.root.firstReceiver(Kitchen, ({ scene }) => scene === 'soup');
  plant(kitchen);
  kitchen.navigator.subscribe(later);
  await kitchen.cook('stew');
  expect([errors, later.mock.calls.length, await soup.result]).toEqual([['oops'], 1, undefined]);
  await kitchen.cook('pie');
  expect(kitchen.stack()).toEqual(['pie']);
});

test('an animation, an onResult or a not-found screen that throws does not stop the next move', async () => {
  const errors = reports();
  const root = new Kitchen('kitchen');
  root.onResult.mockImplementation(fail('result'));
  root.transitions.cook = ({ dish }) =>
    push(dish === 'trap' ? fail('trap') : () => new Kitchen(dish), { enter: 'in', exit: 'out' });
  const navigator = new Navigator(root, { ...plain, notFound: fail('lost') }, fail('animation'));
  new MemoryHistory(navigator, '/ask');
  await expect(root.trigger({ name: 'cook', dish: 'trap' })).rejects.toThrow('trap');
  await root.trigger({ name: 'cook', dish: 'soup' });
  expect(navigator.state.stack.map(({ scene }) => scene)).toEqual(['soup']);
  expect(errors).toEqual(['lost', 'animation', 'result']);
});

test('an action that rejects leaves the URL, and a retry runs', async () => {
  const [errors, { root, navigator }] = [reports(), setUp()];
  const history = new MemoryHistory(navigator);
  root.action.mockRejectedValueOnce(new Error('no answer'));
  await root.trigger({ name: 'ring' });
  await root.trigger({ name: 'ring' });
  await vi.waitFor(() => expect(history.url).toBe('/'));
  expect([errors, root.action.mock.calls.length]).toEqual([['no answer'], 2]);
});

test('a trigger waits for the history, even one from before the navigator was made', async () => {
  const root = new Kitchen('kitchen');
  const early = root.trigger({ name: 'cook', dish: 'soup' });
  const navigator = new Navigator(root, plain);
  await new Promise((resolve) => setTimeout(resolve));
  const history = new MemoryHistory(navigator);
  await early;
  expect(history.url).toBe('/soup');
});

test('a trigger that waits for the history settles when the navigator is disposed', async () => {
  const { navigator, cook } = setUp();
  const waiting = cook('soup');
  navigator.dispose();
  await expect(waiting).resolves.toBeUndefined();
});

test.each([
  [plain, 'crème brûlée'],
  [json, 'crème 100%20 brûlée?#'],
  [json, ['salt', { pepper: [1] }]],
])('memory and browser histories agree, and keep a screen whose route is equal: %#', async (scheme, dish) => {
  const [inMemory, inBrowser] = [setUp(scheme), setUp(scheme)];
  new MemoryHistory(inMemory.navigator);
  history.replaceState(null, '', '/');
  render(
    <BrowserRouter>
      <HistoryAdapter navigator={inBrowser.navigator} />
    </BrowserRouter>,
  );
  for (const { root, navigator, cook, stack } of [inMemory, inBrowser]) {
    await cook(dish);
    const { key } = navigator.state.stack[0];
    await root.trigger({ name: 'ask' });
    expect([stack(), navigator.state.stack[0].key]).toEqual([[dish], key]);
  }
});

function withBlocker(kitchen, url) {
  const gate = { isShut: false };
  function Root() {
    useBlocker(() => gate.isShut);
    return <HistoryAdapter navigator={kitchen.navigator} />;
  }
  const router = createMemoryRouter([{ path: '*', Component: Root }], { initialEntries: [url] });
  render(<RouterProvider router={router} />);
  return { gate, router };
}

test('a move that a blocker refuses settles, and the next one runs', async () => {
  const kitchen = setUp();
  const { gate, router } = withBlocker(kitchen, '/');
  for (const route of [{ name: 'cook', dish: 'soup' }, { name: 'back' }]) {
    const before = kitchen.stack();
    gate.isShut = true;
    await kitchen.root.trigger(route);
    expect(kitchen.stack()).toEqual(before);
    gate.isShut = false;
    await kitchen.root.trigger(route);
    expect(kitchen.stack()).not.toEqual(before);
  }
  // With no `isPrevious`, the adapter knew by itself that the parent lay behind.
  expect(router.state.historyAction).toBe('POP');
});

test('a refused dismissal does not decide the result, and with nothing behind it a way back replaces', async () => {
  const kitchen = setUp();
  const { gate, router } = withBlocker(kitchen, '/ask');
  const question = kitchen.root.firstReceiver(Kitchen, ({ scene }) => scene === 'question');
  gate.isShut = true;
  await question.trigger({ name: 'answer', dish: 'soup' });
  gate.isShut = false;
  await question.trigger({ name: 'answer', dish: 'stew' });
  expect([await question.result, router.state.historyAction]).toEqual(['stew', 'REPLACE']);
});
