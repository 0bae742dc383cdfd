// What the user does in one frame, as something that can be done again in another.
// The apps share their views, so an element is found by what it is called.

import { captureScroll } from './scrolling.ts';

export type Frame = Window & typeof globalThis;

export interface Gesture {
  /** A newer gesture with the same name makes this one pointless. */
  readonly overtakenBy?: string;
  /** False if the frame is not ready for it yet. */
  repeatIn(frame: Frame): boolean;
}

export const GESTURE_EVENTS = ['click', 'input', 'keydown', 'cancel', 'scroll'];

export function gestureOf(event: Event, frame: Frame): Gesture | undefined {
  const { target } = event;
  if (!(target instanceof frame.Element) || !target.closest('#app')) return undefined;

  if (event instanceof frame.MouseEvent) {
    const control = target.closest('a, button, [type=checkbox]');
    const newTab =
      control?.matches('a') && (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
    return control && !newTab ? on(control, (twin) => twin.click()) : undefined;
  }
  if (event instanceof frame.KeyboardEvent) {
    const sends =
      target.matches('textarea') && event.key === 'Enter' && !event.shiftKey && !event.isComposing;
    const init = { key: 'Enter', keyCode: event.keyCode, bubbles: true, cancelable: true };
    return sends
      ? on(target, (twin, other) => twin.dispatchEvent(new other.KeyboardEvent('keydown', init)))
      : undefined;
  }
  if (event.type === 'cancel')
    return on(target, (twin, other) => twin.dispatchEvent(new other.Event('cancel')));
  if (event.type === 'scroll') return target.matches('[role]') ? captureScroll(target) : undefined;
  if (target.matches('[type=checkbox]')) return undefined;

  const value: unknown = Reflect.get(target, 'value');
  const atEnd = target instanceof frame.HTMLTextAreaElement && target.selectionEnd === target.value.length;
  return on(target, (twin, other) => {
    // Through the prototype, because React ignores a change that was made through the element's own setter.
    Reflect.set(Object.getPrototypeOf(twin), 'value', value, twin);
    twin.dispatchEvent(new other.Event(twin.matches('select') ? 'change' : 'input', { bubbles: true }));
    if (atEnd) twin.scrollTop = twin.scrollHeight;
  });
}

function on(element: Element, act: (twin: HTMLElement, frame: Frame) => unknown): Gesture {
  const name = nameOf(element);
  const namesakes = (page: Document): HTMLElement[] =>
    [...page.querySelectorAll<HTMLElement>(`#app ${element.localName}`)].filter(
      (other) => nameOf(other) === name && other.checkVisibility({ visibilityProperty: true }),
    );
  const index = namesakes(element.ownerDocument).findIndex((other) => other === element);
  const { hash } = element.ownerDocument.location;
  return {
    repeatIn(frame) {
      const twin = namesakes(frame.document)[index];
      if (!twin || frame.location.hash !== hash || twin.hasAttribute('readonly')) return false;
      act(twin, frame);
      return true;
    },
  };
}

function nameOf(element: Element): string {
  if (element.matches('dialog')) return '';
  return (
    element.ariaLabel ?? element.getAttribute('href') ?? (element.closest('label') ?? element).textContent
  );
}
