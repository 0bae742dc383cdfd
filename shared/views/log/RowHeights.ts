import type { Position } from '../../model/message.ts';

/** A message of one line. Guessing low means that a row is never dropped, only to be wanted back. */
const LEAST_HEIGHT = 58;

/** The height of each row of a log: as it was last seen, or a guess. */
export class RowHeights {
  private readonly measured = new Map<number, number>();

  note(row: Position, height: number): void {
    if (height > 0) this.measured.set(row.id, height);
  }

  of(row: Position | undefined): number {
    return (row && this.measured.get(row.id)) ?? LEAST_HEIGHT;
  }

  between(rows: readonly Position[], from: number, to: number): number {
    let sum = 0;
    for (let index = from; index < to; index++) sum += this.of(rows[index]);
    return sum;
  }

  /** The row that lies `y` below the top of the first, and how far into it that is. */
  rowAt(rows: readonly Position[], y: number): { index: number; offset: number } {
    let [index, offset] = [0, y];
    while (index < rows.length - 1 && offset >= this.of(rows[index])) offset -= this.of(rows[index++]);
    return { index, offset };
  }
}
