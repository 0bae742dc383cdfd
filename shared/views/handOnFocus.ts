const RETRYING = 'data-retrying';

/**
 * A ref for a control that can go while it has the focus. Its log, or else its screen's heading, then takes
 * the focus, which would otherwise drop to the start of the page.
 */
export function handOnFocus(control: Element | null): () => void {
  return () => {
    if (!control?.contains(document.activeElement)) return;
    const screen = control.closest('.screen') ?? document.querySelector('.screen:last-child');
    const log = control.closest('.log-frame')?.querySelector<HTMLElement>('[role=log]');
    const heading = screen?.querySelector('h1');
    const heir = heading?.checkVisibility?.({ visibilityProperty: true }) ? heading : topHeading();
    (log ?? heir)?.focus({ preventScroll: true });
  };
}

/**
 * A ref for `Try again`, which goes while the read is repeated. If the same alert comes back, and the focus is still
 * where the button left it, the new button takes it.
 */
export function keepFocusOnRetry(button: HTMLElement | null): () => void {
  const alert = button?.parentElement?.textContent ?? '';
  if (document.activeElement?.getAttribute(RETRYING) === alert) button?.focus({ preventScroll: true });
  return () => {
    if (button !== document.activeElement) return;
    handOnFocus(button)();
    const heir = document.activeElement;
    heir?.setAttribute(RETRYING, alert);
    heir?.addEventListener('blur', () => heir.removeAttribute(RETRYING), { once: true });
  };
}

export function topHeading(): HTMLElement | null {
  return document.querySelector('.screen:last-child h1');
}
