import type { Fiber, Render } from '../../shared/lab/renderCounter.ts';

/** The elements to outline at the next frame, and whether the render of each was wasted. */
const due = new Map<Element, boolean>();
/** An element has one box at most, or a stream of messages would pile up thousands. */
const boxes = new Map<Element, HTMLElement>();

/** Flashes a box around each component that rendered: green, or red if the render changed nothing. */
export function outline(renders: readonly Render[]): void {
  for (const { fiber, kind } of renders) {
    const element = elementOf(fiber);
    if (!element) continue;
    if (due.size === 0) requestAnimationFrame(draw);
    due.set(element, kind === 'wasted');
  }
}

function draw(): void {
  const seen = [...due]
    .filter(([element]) => element.checkVisibility({ visibilityProperty: true }))
    .map(([element, isWasted]) => ({ element, isWasted, rect: element.getBoundingClientRect() }));
  due.clear();
  for (const element of boxes.keys()) if (!element.isConnected) erase(element);
  for (const { element, isWasted, rect } of seen) {
    const box = boxes.get(element) ?? addBox(element);
    box.style.cssText = `margin: 0; padding: 0; background: none; pointer-events: none; left: ${rect.x}px; top: ${rect.y}px;
      width: ${rect.width}px; height: ${rect.height}px; border: 2px solid ${isWasted ? '#e5484d' : '#22a565'}`;
  }
  for (const { element } of seen)
    for (const fade of boxes.get(element)?.getAnimations() ?? []) fade.currentTime = 0;
}

function addBox(element: Element): HTMLElement {
  const box = document.body.appendChild(document.createElement('div'));
  box.className = 'render-outline';
  box.popover = 'manual'; // In the top layer, or a dialog would cover it.
  box.showPopover();
  box.animate({ opacity: [1, 1, 0] }, 900).addEventListener('finish', () => erase(element));
  boxes.set(element, box);
  return box;
}

function erase(element: Element): void {
  boxes.get(element)?.remove();
  boxes.delete(element);
}

function elementOf(fiber: Fiber | null): Element | undefined {
  if (!fiber) return undefined;
  return fiber.stateNode instanceof Element ? fiber.stateNode : elementOf(fiber.child);
}
