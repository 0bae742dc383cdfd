/** Whether the reader's main pointer is a finger, and so their keyboard is most likely on the screen. */
export function isTouchScreen(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
