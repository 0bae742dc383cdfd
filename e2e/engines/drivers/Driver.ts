// All that the suite asks of a browser. Playwright drives only its own patched builds of Firefox and WebKit,
// so each installed engine is reached by its own protocol, behind this interface.

import { apps } from '../../../shared/lab/apps.ts';

/** Wide enough for Watch to show every app at once. */
export const WINDOW = { width: 440 * apps.length, height: 800 };

/** In CSS pixels, from the top left of the page. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Key = 'Enter' | 'Escape' | 'Shift';

export interface Driver {
  /** Replaces the tab with a blank one that has no history. */
  newTab(): Promise<void>;
  /** This and the next three may return before the page is ready. */
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  back(): Promise<unknown>;
  forward(): Promise<unknown>;
  /** Runs an expression, or a function with JSON arguments, in the page, and awaits its result. */
  evaluate<Args extends unknown[], Result>(
    script: string | ((...args: Args) => Result),
    ...args: Args
  ): Promise<Awaited<Result>>;
  click(at: Point): Promise<void>;
  wheel(at: Point, deltaY: number): Promise<void>;
  type(text: string): Promise<void>;
  /** Holds the keys down in order, then lets them go. */
  press(...keys: Key[]): Promise<void>;
  /** Writes a PNG. */
  screenshot(path: string): Promise<void>;
  /** Ends every process that the driver started. */
  close(): Promise<void>;
}
