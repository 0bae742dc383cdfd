import type { Position } from '../../model/message.ts';
import type { Span } from './rowsToMount.ts';

/**
 * The rows that must stay in the page, because the focus or the selection would go with them.
 * A selection holds every row between its ends, so that a copy of it has no holes.
 */
export function heldRows(
  log: HTMLElement,
  rows: readonly Position[],
  mounted: ReadonlyMap<Position, Element>,
): Span[] {
  const where = (holds: (element: Element) => boolean): Position[] =>
    [...mounted].flatMap(([row, element]) => (holds(element) ? [row] : []));
  const held = where((element) => element.contains(document.activeElement)).map((row): Span => [row, row]);

  // A message box has a selection of its own, and asking for the page's would lay it out on each keystroke.
  const selection = document.activeElement?.matches('textarea, input') ? null : getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range) return held;
  const selected = where((element) => range.intersectsNode(element));
  if (selected.length === 0) return held;
  const first = log.contains(range.startContainer) ? selected[0] : rows[0];
  const last = log.contains(range.endContainer) ? selected.at(-1) : rows.at(-1);
  return first && last ? [...held, [first, last]] : held;
}
