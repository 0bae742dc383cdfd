// What the apps need of a browser that a simulated DOM lacks.

import { keepHistoryInFrame } from '../shared/browser/keepHistoryInFrame.ts';

// There is no layout. In a window this tall every row is in view, so a conversation pages back to its start.
Object.defineProperty(HTMLElement.prototype, 'clientHeight', { get: () => 10_000 });
globalThis.innerHeight = 10_000;
globalThis.matchMedia = () => ({ matches: false, addEventListener() {} });
// Nothing is drawn either, so the next frame comes as soon as it can.
globalThis.requestAnimationFrame = (draw) => setImmediate(draw);
globalThis.cancelAnimationFrame = (frame) => clearImmediate(frame);

// A timer of no length, such as TanStack Query's, comes as soon. Then waiting for immediates is waiting for all work.
const [setTimer, clearTimer] = [setTimeout, clearTimeout];
globalThis.setTimeout = (run, ms, ...args) =>
  ms ? setTimer(run, ms, ...args) : setImmediate(() => run(...args));
globalThis.clearTimeout = (timer) => (timer?.refresh ? clearTimer(timer) : clearImmediate(timer));

const replaceState = history.replaceState.bind(history);

/** Starts a history of one entry. */
export function startHistory(hash: string) {
  history.replaceState = replaceState;
  replaceState(null, '', hash);
  keepHistoryInFrame();
}

/** As when a link is pasted into the address bar. */
export function paste(hash: string) {
  history.pushState(null, '', hash);
  dispatchEvent(new PopStateEvent('popstate', { state: null }));
}
