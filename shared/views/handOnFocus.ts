/** For a button that goes when it is pressed: its log, or else its screen's heading, takes the focus. */
export function handOnFocus(button: Element): void {
  const screen = button.closest('.screen') ?? document.querySelector('.screen:last-child');
  (button.closest<HTMLElement>('[role=log]') ?? screen?.querySelector('h1'))?.focus({ preventScroll: true });
}
