// Whatever changes in a log (a page above, a new row, the window's width, the text's size), one thing stays
// put: its end if the reader is there, and otherwise what they are reading. Safari does not do this by itself.

import { countBefore, type Position } from '../../model/message.ts';
import { characterAt } from './characterAt.ts';
import { heldRows } from './heldRows.ts';
import type { RowHeights } from './RowHeights.ts';
import { rowsToMount, type View } from './rowsToMount.ts';
import { Scroller } from './Scroller.ts';

const END_THRESHOLD = 4;
/** With less than this of a row left in view, the reader is on the next. */
const LAST_LINES = 100;

/** What is being read: a row, or a character `within` it, and how far down the content that was. */
interface Place {
  readonly row: Position;
  readonly character?: Range;
  within: number;
  y: number;
}

export class LogViewport {
  private readonly scroller: Scroller;
  private rows: readonly Position[] = [];
  private view?: View;
  private pinned = true;
  private place?: Place;
  /** The reader has scrolled since `place` was noted. */
  private placeIsOld = true;

  constructor(
    private readonly log: HTMLElement,
    private readonly content: HTMLElement,
    private readonly heights: RowHeights,
    signal: AbortSignal,
  ) {
    this.scroller = new Scroller(log, content, signal);
  }

  /** After each commit: these rows are drawn, for this view. */
  drawn(rows: readonly Position[], view: View): void {
    this.rows = rows;
    this.view = view;
  }

  goToEnd(): void {
    this.pinned = true;
    this.scroller.moveTo(this.scroller.end);
    this.scroller.note();
  }

  /** Puts right what has shifted. Returns a new view if the one that is drawn will no longer do. */
  adjust(): View | undefined {
    const { log, scroller, rows, heights } = this;
    const mounted = this.mounted();
    for (const [row, element] of mounted) heights.note(row, element.getBoundingClientRect().height);
    const moved = this.keepPlace(mounted);

    const { index, offset } = heights.rowAt(rows, scroller.top - this.header());
    const row = rows[index];
    const view: View = {
      top: this.pinned || !row ? undefined : { row, offset },
      // Were a wrong layout to make the log as tall as its content, every page would seem to be in view.
      height: Math.min(log.clientHeight, innerHeight),
      held: heldRows(log, rows, mounted),
    };
    const isDrawn = this.isDrawn(view, mounted);

    // After a short scroll, the old place holds things still while the rows that come in are measured.
    const leapt = Math.abs(moved) > 1.5 * view.height || scroller.top < 1;
    if (this.pinned || leapt || (this.placeIsOld && isDrawn)) {
      this.place = this.placeAt(index, offset, mounted);
      this.placeIsOld = this.pinned || !isDrawn;
    }
    return isDrawn ? undefined : view;
  }

  /** Whether the focus or the selection has moved to other rows. Unlike `adjust`, this lays nothing out. */
  holdChanged(): boolean {
    const held = heldRows(this.log, this.rows, this.mounted());
    const ids = (spans: View['held'] = []): string =>
      spans.flatMap((span) => span.map(({ id }) => id)).join();
    return ids(held) !== ids(this.view?.held);
  }

  /** Returns how far the reader has scrolled. */
  private keepPlace(mounted: ReadonlyMap<Position, Element>): number {
    const { scroller, place } = this;
    const { top, moved, oldEnd } = scroller.changes();
    if (moved !== 0) {
      this.pinned = top >= Math.min(oldEnd, scroller.end) - END_THRESHOLD;
      this.placeIsOld = true;
    }
    if (this.pinned) {
      // A small step up, with nothing resized, is the start of a scroll and is left alone.
      if (scroller.end !== oldEnd || scroller.end - top > END_THRESHOLD) scroller.moveTo(scroller.end);
    } else if (place) {
      const before = place.y;
      this.locate(place, mounted);
      scroller.moveTo(top + place.y - before);
      this.pinned = scroller.top >= scroller.end - END_THRESHOLD;
    }
    scroller.note();
    return moved;
  }

  private placeAt(index: number, offset: number, mounted: ReadonlyMap<Position, Element>): Place | undefined {
    const { rows } = this;
    const inside = offset > 0 && this.heights.of(rows[index]) - offset > LAST_LINES;
    const row = rows[offset > 0 && !inside ? index + 1 : index] ?? rows[index];
    if (!row) return undefined;
    const element = inside && !this.pinned ? mounted.get(row) : undefined;
    const character = element && characterAt(element, this.log.getBoundingClientRect().top);
    const place = { row, character, within: 0, y: 0 };
    this.locate(place, mounted);
    return place;
  }

  private locate(place: Place, mounted: ReadonlyMap<Position, Element>): void {
    const index = countBefore(this.rows, place.row);
    const element = mounted.get(this.rows[index] ?? place.row);
    // A character has no box once its text has been replaced, as by a translation.
    const box = place.character?.getClientRects()[0];
    if (element && box) place.within = box.top - element.getBoundingClientRect().top;
    place.y = this.header() + this.heights.between(this.rows, 0, index) + place.within;
  }

  private isDrawn(view: View, mounted: ReadonlyMap<Position, Element>): boolean {
    const { indexes } = rowsToMount(this.rows, this.heights, view);
    return (
      !view.top === !this.view?.top &&
      view.height === this.view?.height &&
      !this.holdChanged() &&
      indexes.length === mounted.size &&
      [...mounted.keys()].every((row, at) => row === this.rows[indexes[at] ?? -1])
    );
  }

  private header(): number {
    return this.content.firstElementChild?.getBoundingClientRect().height ?? 0;
  }

  private mounted(): Map<Position, Element> {
    const mounted = new Map<Position, Element>();
    for (const element of this.content.children) {
      const row = this.rows[Number(element.getAttribute('data-index') ?? -1)];
      if (row) mounted.set(row, element);
    }
    return mounted;
  }
}
