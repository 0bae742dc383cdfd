// @vitest-environment happy-dom
/** @jsxRuntime classic */
/** @jsx createElement */
// These run on React's real scheduler, because `act` would finish a transition without ever pausing it.

import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { BaseViewModel } from '../BaseViewModel.ts';
import { loadReact } from '../testing/loadReact.ts';

class Counter extends BaseViewModel {
  constructor() {
    super({ count: 0 });
  }
  handle(count = this.state.count + 1) {
    this.setState({ count });
  }
}

/** It has plain methods, and makes a new state at each read. */
class HandMadeCounter {
  listeners = new Set();
  count = 0;
  get state() {
    return { count: this.count, list: [] };
  }
  subscribe(listener) {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
  trigger(count = this.count + 1) {
    this.count = count;
    for (const listener of this.listeners) listener();
  }
}

const nextTask = () => new Promise(setImmediate);

/** In Node, all that React schedules is an immediate. */
async function rest() {
  do await nextTask();
  while (process.getActiveResourcesInfo().includes('Immediate'));
}

// React pauses a transition once 5 ms have passed. Here, time passes only when a slow view says so.
let now = 0;
beforeEach(() => {
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.spyOn(console, 'error');
});
afterEach(() => {
  const { calls } = console.error.mock;
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(calls).toEqual([]);
});

const versions = [await loadReact(18), await loadReact(19)];

test('both versions of React are tried', () => {
  expect(versions.map(({ version }) => version.split('.')[0])).toEqual(['18', '19']);
});

describe.each(versions)('React $version', (React) => {
  const { act, flushSync, memo, startTransition, useEffect, useLayoutEffect, useState, useViewState } = React;

  /** JSX makes this version's elements. React 19 would warn about the compiler's `__self`. */
  // oxlint-disable-next-line no-unused-vars -- The compiled JSX calls it.
  const createElement = (type, { __self, ...props }, ...children) =>
    React.createElement(type, props, ...children);

  /** The control: it reads the state as it renders, and renders again after a change. */
  function useNaiveState(viewModel) {
    const [, renderAgain] = useState();
    useEffect(() => viewModel.subscribe(() => renderAgain({})), [viewModel]);
    return viewModel.state;
  }

  /** A page that notes the counts that it shows after each commit. */
  function createPage(viewModel, useBinding = useViewState) {
    const element = document.body.appendChild(document.createElement('div'));
    const root = React.createRoot(element);
    onTestFinished(() => root.unmount());
    const shown = () => [...element.querySelectorAll('output')].map(({ textContent }) => Number(textContent));
    const commits = [];
    const page = { element, root, shown, commits, renders: 0, slowRenders: 0 };

    function Count({ isSlow }) {
      const { count } = useBinding(viewModel);
      useLayoutEffect(() => void commits.push(shown()));
      page.renders++;
      if (isSlow) [now, page.slowRenders] = [now + 10, page.slowRenders + 1];
      return <output>{count}</output>;
    }
    return Object.assign(page, {
      Count,
      MemoCount: memo(Count),
      torn: () => commits.filter((counts) => new Set(counts).size > 1),
      show: (node) => (root.render(node), rest()),
    });
  }

  const six = (View, props) => [1, 2, 3, 4, 5, 6].map((key) => <View key={key} isSlow {...props} />);

  /** Six slow views are mounted or updated at low priority, and the view model changes while React pauses. */
  async function interrupt(page, viewModel, hook, phase, { beside = true } = {}) {
    let begin;
    function App() {
      const [round, setRound] = useState(0);
      const [, start] = React.useTransition();
      const deferred = React.useDeferredValue(round);
      begin = () => (hook === 'useTransition' ? start(() => setRound(1)) : setRound(1));
      const slowRound = hook === 'useTransition' ? round : deferred;
      const isShown = phase === 'update' || slowRound > 0;
      return (
        <div>
          {beside && <page.MemoCount />}
          {isShown && six(page.MemoCount, { slowRound })}
        </div>
      );
    }
    await page.show(<App />);
    page.slowRenders = 0;
    begin();
    while (page.slowRenders === 0) await nextTask();
    for (let change = 0; change < 3; change++) {
      viewModel.trigger();
      await nextTask();
    }
    await rest();
  }

  const cases = ['useTransition', 'useDeferredValue'].flatMap((hook) =>
    ['update', 'mount'].map((phase) => [hook, phase]),
  );

  /** One view of two is rendered by a form action, which changes the view model and then goes on waiting. */
  async function submit(page, viewModel) {
    let finish;
    const action = () => (viewModel.trigger(), new Promise((resolve) => (finish = resolve)));
    function Form() {
      const [, dispatch] = React.useActionState(action);
      return (
        <form action={dispatch}>
          <page.Count />
          <page.MemoCount />
          <button>Save</button>
        </form>
      );
    }
    await page.show(<Form />);
    page.element.querySelector('button').click();
    await rest();
    const meanwhile = page.shown();
    finish();
    await rest();
    return meanwhile;
  }

  describe('a naive binding', () => {
    test.each(cases)('tears with %s, on %s', async (hook, phase) => {
      const viewModel = new Counter();
      const page = createPage(viewModel, useNaiveState);
      await interrupt(page, viewModel, hook, phase);
      expect(page.torn()).not.toEqual([]);
    });

    test.runIf(React.useActionState)('tears during a form action', async () => {
      const viewModel = new Counter();
      expect(await submit(createPage(viewModel, useNaiveState), viewModel)).toEqual([1, 0]);
    });
  });

  describe.each(Object.entries({ Counter, HandMadeCounter }))('with a %s', (_name, ViewModel) => {
    let viewModel, page;
    beforeEach(() => {
      viewModel = new ViewModel();
      page = createPage(viewModel);
    });

    describe.each(cases)('with %s, on %s', (hook, phase) => {
      test('the views agree at the end', async () => {
        await interrupt(page, viewModel, hook, phase);
        expect(page.shown()).toEqual([3, 3, 3, 3, 3, 3, 3]);
      });

      test('the views agree on the way', async () => {
        await interrupt(page, viewModel, hook, phase);
        expect(page.torn()).toEqual([]);
      });
    });

    test('the first views of a view model agree, though it changes while they mount', async () => {
      await interrupt(page, viewModel, 'useTransition', 'mount', { beside: false });
      expect([page.torn(), page.shown()]).toEqual([[], [3, 3, 3, 3, 3, 3]]);
    });

    test.runIf(React.useActionState)('a form action that waits holds no view back', async () => {
      expect([await submit(page, viewModel), page.torn()]).toEqual([[1, 1], []]);
    });

    test('a transition that waits holds no change back', async () => {
      const Never = React.lazy(() => new Promise(() => {}));
      await page.show(
        <React.Suspense>
          <page.Count />
        </React.Suspense>,
      );
      startTransition(() => {
        viewModel.trigger();
        page.root.render(
          <React.Suspense>
            <Never />
          </React.Suspense>,
        );
      });
      await rest();
      expect(page.shown()).toEqual([1]);
    });

    test.each(['mounts', 'renders'])('a view that %s urgently does not overtake another', async (how) => {
      let hurry;
      function App() {
        const [isHurried, setHurried] = useState(false);
        hurry = () => flushSync(() => setHurried(true));
        return [(isHurried || how === 'renders') && <page.Count key="a" />, <page.MemoCount key="b" />];
      }
      await page.show(<App />);
      viewModel.trigger();
      hurry();
      await rest();
      expect([page.torn(), page.shown()]).toEqual([[], [1, 1]]);
    });

    test('a view that a click mounts starts from what that click changed', async () => {
      function App() {
        const [key, setKey] = useState(0);
        return (
          <button aria-label="Edit" onClick={() => (viewModel.trigger(), setKey(1))}>
            <page.Count key={key} />
          </button>
        );
      }
      await page.show(<App />);
      // As in a browser. The simulated DOM does not keep the current event.
      page.element.addEventListener('click', (event) => vi.stubGlobal('event', event), { capture: true });
      page.commits.length = 0;
      page.element.querySelector('button').click();
      await rest();
      expect(page.commits[0]).toEqual([1]);
    });

    test('500 changes, each in a task of its own, cost each view one render', async () => {
      await page.show([<page.Count key="a" />, <page.Count key="b" />]);
      page.renders = 0;
      for (let change = 0; change < 500; change++) setImmediate(() => viewModel.trigger());
      await rest();
      expect([page.shown(), page.renders]).toEqual([[500, 500], 2]);
    });

    test('typing renders at once and keeps its caret, even in a burst', async () => {
      function Box() {
        const { count } = useViewState(viewModel);
        return <input value={count} onChange={({ target }) => viewModel.trigger(target.value)} />;
      }
      viewModel.trigger('13');
      await page.show([<page.Count key="a" />, <Box key="b" />]);
      const box = page.element.querySelector('input');
      viewModel.trigger('14');
      // Through the prototype, because React ignores a change that was made through the element's own setter.
      Reflect.set(HTMLInputElement.prototype, 'value', '123', box);
      box.setSelectionRange(2, 2);
      box.dispatchEvent(new Event('input', { bubbles: true }));
      expect([box.value, box.selectionStart, page.shown()]).toEqual(['123', 2, [123]]);
    });

    test.each(['flushSync', 'act'])('%s renders each change before it returns', async (name) => {
      await page.show(
        <React.StrictMode>
          <page.Count />
        </React.StrictMode>,
      );
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', name === 'act');
      for (const count of [1, 2, 3]) {
        ({ flushSync, act })[name](() => viewModel.trigger());
        expect(page.shown()).toEqual([count]);
      }
      await rest();
    });

    test('a view that comes back starts from the present state', async () => {
      await page.show(<page.Count />);
      await page.show(null);
      expect(viewModel.listeners.size).toBe(0);
      viewModel.trigger();
      page.commits.length = 0;
      await page.show(<page.Count />);
      expect(page.commits[0]).toEqual([1]);
    });

    test.each([
      ['from an effect is no mismatch', 'effect', false],
      ['before hydration is reported, and then shown', 'microtask', true],
    ])('on a page from a server, a change %s', async (_what, when, isReported) => {
      function App({ of }) {
        useEffect(() => {
          if (when === 'effect') of.trigger();
        }, [of]);
        return <output>{useViewState(of).count}</output>;
      }
      const element = document.createElement('div');
      element.innerHTML = React.renderToString(<App of={new ViewModel()} />);
      console.error.mockImplementation(() => {});
      const onRecoverableError = vi.fn();
      const root = React.hydrateRoot(element, <App of={viewModel} />, { onRecoverableError });
      if (when === 'microtask') queueMicrotask(() => viewModel.trigger());
      await rest();
      expect([element.textContent, onRecoverableError.mock.calls.length > 0]).toEqual(['1', isReported]);
      root.unmount();
      if (isReported) console.error.mockClear();
    });
  });
});
