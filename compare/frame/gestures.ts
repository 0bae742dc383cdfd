// What the user does in one frame, as plain data from which it can be done again in another.
// The apps share their views, so an element is found by what it is called.

import type { Lab } from '../../shared/lab/Lab.ts';
import { captureScroll, repeatScroll, type Scroll } from './scrolling.ts';

export type Incoming = Parameters<Lab['receive']>[0];

export interface Target {
  readonly tag: string;
  readonly name: string;
  /** Its place among the visible elements that have this tag and this name. */
  readonly index: number;
  /** The screen that it is on. */
  readonly hash: string;
}

export type UserGesture =
  | { readonly kind: 'click' | 'cancel'; readonly target: Target }
  | { readonly kind: 'enter'; readonly target: Target; readonly keyCode: number }
  | { readonly kind: 'input'; readonly target: Target; readonly value: string; readonly atEnd: boolean }
  | Scroll;

/** The stage's own buttons wait their turn among the user's gestures. */
export type Gesture =
  | UserGesture
  | { readonly kind: 'back' }
  | { readonly kind: 'receive'; readonly messages: readonly Incoming[] };

const NATIVE_EVENT = Object.getOwnPropertyDescriptor(window, 'event') ?? {};

export const GESTURE_EVENTS = ['click', 'input', 'keydown', 'cancel', 'scroll'];

export function gestureOf(event: Event): UserGesture | undefined {
  const { target } = event;
  if (!(target instanceof Element) || !target.closest('#app')) return undefined;

  if (event instanceof MouseEvent) {
    const control = target.closest('a, button, [type=checkbox]');
    const newTab =
      control?.matches('a') && (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
    return control && !newTab ? { kind: 'click', target: targetOf(control) } : undefined;
  }
  if (event instanceof KeyboardEvent) {
    const sends =
      target.matches('textarea') && event.key === 'Enter' && !event.shiftKey && !event.isComposing;
    return sends ? { kind: 'enter', target: targetOf(target), keyCode: event.keyCode } : undefined;
  }
  if (event.type === 'cancel') return { kind: 'cancel', target: targetOf(target) };
  if (event.type === 'scroll') return target.matches('[role]') ? captureScroll(target) : undefined;
  if (target.matches('[type=checkbox]')) return undefined;

  const atEnd = target instanceof HTMLTextAreaElement && target.selectionEnd === target.value.length;
  return { kind: 'input', target: targetOf(target), value: String(Reflect.get(target, 'value')), atEnd };
}

/** False if this frame is not ready for it yet. */
export function perform(gesture: Gesture): boolean {
  if (!window.lab) return false;
  switch (gesture.kind) {
    case 'back':
      history.back();
      return true;
    case 'receive':
      // Without mirroring, a chat made in one app is missing from the others, and they pass its messages by.
      void Promise.allSettled(gesture.messages.map((message) => window.lab.receive(message)));
      return true;
    case 'scroll':
      return repeatScroll(gesture);
    case 'click':
      return on(gesture.target, (twin) => twin.click());
    case 'cancel':
      return on(gesture.target, (twin) => twin.dispatchEvent(new Event('cancel')));
    case 'enter': {
      const init = { key: 'Enter', keyCode: gesture.keyCode, bubbles: true, cancelable: true };
      return on(gesture.target, (twin) => twin.dispatchEvent(new KeyboardEvent('keydown', init)));
    }
    case 'input':
      return on(gesture.target, (twin) => {
        // Through the prototype, because React ignores a change that was made through the element's own setter.
        Reflect.set(Object.getPrototypeOf(twin), 'value', gesture.value, twin);
        twin.dispatchEvent(new Event(twin.matches('select') ? 'change' : 'input', { bubbles: true }));
        if (gesture.atEnd) twin.scrollTop = twin.scrollHeight;
      });
  }
}

function targetOf(element: Element): Target {
  const [tag, name] = [element.localName, nameOf(element)];
  const index = namesakes(tag, name).findIndex((other) => other === element);
  return { tag, name, index, hash: location.hash };
}

function on({ tag, name, index, hash }: Target, act: (twin: HTMLElement) => unknown): boolean {
  const twin = namesakes(tag, name)[index];
  if (!twin || location.hash !== hash || twin.hasAttribute('readonly')) return false;
  asIfByUser(() => act(twin));
  return true;
}

/**
 * React renders an update at once if `window.event` is a click or a key. After a user's event it still is one while
 * promise callbacks run, and after a script's it is not. So a frame that follows would batch more than the one that leads.
 */
function asIfByUser(act: () => unknown): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    Object.defineProperty(window, 'event', NATIVE_EVENT);
    port1.close();
  });
  port1.start();
  port2.postMessage(null);
  act();
  Object.defineProperty(window, 'event', { value: new Event('click'), configurable: true });
}

function namesakes(tag: string, name: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`#app ${CSS.escape(tag)}`)].filter(
    (other) => nameOf(other) === name && other.checkVisibility({ visibilityProperty: true }),
  );
}

function nameOf(element: Element): string {
  if (element.matches('dialog')) return '';
  return (
    element.ariaLabel ?? element.getAttribute('href') ?? (element.closest('label') ?? element).textContent
  );
}
