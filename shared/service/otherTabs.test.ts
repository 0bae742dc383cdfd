import { expect, onTestFinished, test, vi } from 'vitest';
import { connectTabs } from './otherTabs.ts';

test('without Web Locks, a tab waits for as long as another is sending', async () => {
  vi.stubGlobal('navigator', {});
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  async function passSeconds(count) {
    for (let step = 0; step < count * 10; step++) await vi.advanceTimersByTimeAsync(100);
  }
  const [sender, watcher, onEnded] = [connectTabs('test'), connectTabs('test'), vi.fn()];
  let finish;
  sender.whileSending(new Promise((resolve) => (finish = resolve)));
  void watcher.sendsEnded().then(onEnded);
  await passSeconds(5);
  expect(onEnded).not.toHaveBeenCalled();
  finish();
  await passSeconds(3);
  expect(onEnded).toHaveBeenCalled();
});
