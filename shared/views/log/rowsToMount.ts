// A log mounts a screenful of its rows, however many are loaded, and those that the reader has hold of.

import { countBefore, type Position } from '../../model/message.ts';
import type { RowHeights } from './RowHeights.ts';

const SPARE_ROWS = 3;

export type Span = readonly [first: Position, last: Position];

/** Rows are named by position and not by index, so a view stays true when a page is added above it. */
export interface View {
  /** What is at the top edge. Absent while the log follows its end. */
  readonly top?: { readonly row: Position; readonly offset: number };
  readonly height: number;
  readonly held: readonly Span[];
}

export interface Mounted {
  readonly indexes: readonly number[];
  /** The first index of the screenful. A held row may come before it. */
  readonly first: number;
}

export function rowsToMount(rows: readonly Position[], heights: RowHeights, view: View): Mounted {
  let first = view.top ? countBefore(rows, view.top.row) : rows.length;
  let end = first;
  let room = view.height + (view.top?.offset ?? 0);
  while (room > 0 && end < rows.length) room -= heights.of(rows[end++]);
  while (room > 0 && first > 0) room -= heights.of(rows[--first]);
  first = Math.max(0, first - SPARE_ROWS);

  const indexes = new Set<number>();
  const add = (from: number, to: number): void => {
    for (let index = from; index < Math.min(to, rows.length); index++) indexes.add(index);
  };
  add(first, end + SPARE_ROWS);
  for (const [from, to] of view.held) add(countBefore(rows, from), countBefore(rows, to) + 1);
  return { indexes: [...indexes].sort((a, b) => a - b), first };
}
