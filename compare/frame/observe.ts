// Everything in a trace is overheard: through React's and Redux's DevTools hooks, the lab, and the props
// of what rendered. No screen has code for it.

import { countRenders, type Render } from '../../shared/lab/renderCounter.ts';
import { excerpt } from '../../shared/model/text.ts';
import type { Host } from './Host.ts';
import { outline } from './outline.ts';

interface Store {
  dispatch(action: { type: string }): unknown;
}
type CreateStore = (...args: unknown[]) => Store;
type Enhancer = (create: CreateStore) => CreateStore;

export function observe(host: Host): void {
  window.onServiceCall = (name, args) => {
    const shown = args.filter((arg) => arg !== undefined && !(arg instanceof AbortSignal));
    host.trace({
      kind: 'service',
      text: `${name}(${shown.map((arg) => excerpt(JSON.stringify(arg), 28)).join(', ')})`,
    });
  };
  window.onServiceEvent = ({ type }) => host.trace({ kind: 'event', text: type });
  observeActions(host);

  const observed = new WeakSet<object>();
  countRenders((renders) => {
    host.committed(renders.length);
    if (renders.length > 0) host.trace({ kind: 'render', text: summarise(renders) });
    if (host.outlines()) outline(renders);
    for (const { fiber } of renders) {
      const viewModel = fiber.memoizedProps.viewModel;
      if (viewModel instanceof Object && !observed.has(viewModel)) observeInputs(host, viewModel);
      if (viewModel instanceof Object) observed.add(viewModel);
    }
  });
}

function observeActions(host: Host): void {
  const report: Enhancer =
    (create) =>
    (...args) => {
      const store = create(...args);
      return {
        ...store,
        dispatch: (action) => (host.trace({ kind: 'action', text: action.type }), store.dispatch(action)),
      };
    };
  const compose =
    (...enhancers: Enhancer[]): Enhancer =>
    (create) =>
      [...enhancers, report].reduceRight((inner, enhance) => enhance(inner), create);
  Object.assign(window, { __REDUX_DEVTOOLS_EXTENSION_COMPOSE__: () => compose });
}

/** Wraps `handle`, which `trigger` calls. A new `trigger` would be a new prop, and cause renders of its own. */
function observeInputs(host: Host, viewModel: object): void {
  const handle: unknown = Reflect.get(viewModel, 'handle');
  if (typeof handle !== 'function') return;
  Reflect.set(viewModel, 'handle', (input: { type: string }) => {
    host.trace({ kind: 'input', text: `${input.type} → ${viewModel.constructor.name}` });
    handle.call(viewModel, input);
  });
}

function summarise(renders: readonly Render[]): string {
  const counts = new Map<string, number>();
  for (const { name } of renders) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => (count > 1 ? `${name} ×${count}` : name)).join(', ');
}
