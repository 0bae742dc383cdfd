import { flushSync } from 'react-dom';

/** Only where screens replace each other, and only for those who have not asked for less motion. */
export function canAnimate(): boolean {
  const wanted = matchMedia('(width < 768px) and (prefers-reduced-motion: no-preference)').matches;
  return wanted && 'startViewTransition' in document && !document.hidden;
}

/** Runs `update` inside the View Transition that `animation.css` gives this name. */
export function animate(name: string, update: () => void): void {
  if (!canAnimate()) return update();
  document.documentElement.dataset.animation = name;
  // The browser skips a transition that a newer one overtakes. The update still runs.
  document.startViewTransition(() => flushSync(update)).ready.catch(() => {});
}
