import { vi } from 'vitest';
import { demoService, settled } from '../../shared/testing/demoService.ts';
import { AppCoordinator } from '../coordinators/AppCoordinator.ts';
import { scheme } from '../coordinators/routes.ts';
import { Navigator } from '../kit/Navigator.ts';
import { MemoryHistory } from './MemoryHistory.ts';

/** The whole app without a DOM, at a URL. */
export async function startFlows(url = '/', animate?) {
  const service = demoService();
  const subscribe = vi.spyOn(service, 'subscribe');
  const root = new AppCoordinator(service);
  const navigator = new Navigator(root, scheme, animate);
  const history = new MemoryHistory(navigator, url);
  await settled();

  const scenes = () => {
    const { primary, stack, presented } = navigator.state;
    return [primary, ...[...stack, presented ?? []].flat().map(({ scene }) => scene)];
  };
  return {
    service,
    root,
    navigator,
    history,
    names: () => scenes().map(({ name }) => name),
    scene: (name) => scenes().find((scene) => scene.name === name),
    subscriptions: () => subscribe.mock.calls.filter(([, signal]) => !signal.aborted).length,
    /** How many coordinators and view models are in the tree. */
    treeSize() {
      let size = 0;
      root.firstReceiver(Object, () => ++size < 0);
      return size;
    },
    async press(name, input) {
      this.scene(name).viewModel.trigger(typeof input === 'string' ? { type: input } : input);
      await settled();
    },
    async go(delta) {
      history.go(delta);
      await settled();
    },
  };
}
