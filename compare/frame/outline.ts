import type { Fiber, Render } from '../../shared/lab/renderCounter.ts';

/** Flashes a box around each component that rendered: green, or red if the render changed nothing. */
export function outline(renders: readonly Render[]): void {
  const wasted = new Map(renders.map(({ fiber, kind }) => [elementOf(fiber), kind === 'wasted']));
  requestAnimationFrame(() => {
    const seen = [...wasted].flatMap(([element, isWasted]) =>
      element?.checkVisibility({ visibilityProperty: true })
        ? [{ rect: element.getBoundingClientRect(), isWasted }]
        : [],
    );
    for (const { rect, isWasted } of seen) {
      const box = document.body.appendChild(document.createElement('div'));
      box.className = 'render-outline';
      box.popover = 'manual'; // In the top layer, or a dialog would cover it.
      box.style.cssText = `margin: 0; padding: 0; background: none; pointer-events: none; left: ${rect.x}px; top: ${rect.y}px;
        width: ${rect.width}px; height: ${rect.height}px; border: 2px solid ${isWasted ? '#e5484d' : '#22a565'}`;
      box.showPopover();
      box.animate({ opacity: [1, 1, 0] }, 900).addEventListener('finish', () => box.remove());
    }
  });
}

function elementOf(fiber: Fiber | null): Element | undefined {
  if (!fiber) return undefined;
  return fiber.stateNode instanceof Element ? fiber.stateNode : elementOf(fiber.child);
}
