// The figures that the conclusions rest on, and how they are put into words.

import { codeOf } from '../questions/code/figures.ts';
import { linesOfSmallApp } from '../questions/small/figures.ts';
import type { Results } from '../results/Results.ts';

/** A figure that the run lacks is NaN, of which no condition is true. */
export interface Three {
  readonly mv: number;
  readonly redux: number;
  readonly mvvm: number;
}

export function three(read: (app: string) => number | undefined): Three {
  return { mv: read('model-view') ?? NaN, redux: read('redux') ?? NaN, mvvm: read('viewstate-mvvm') ?? NaN };
}

export function six(
  read: (app: string) => number | undefined,
): Record<keyof Three | 'query' | 'rtk' | 'mobx', number> {
  return {
    ...three(read),
    query: read('query') ?? NaN,
    rtk: read('rtk-query') ?? NaN,
    mobx: read('mobx') ?? NaN,
  };
}

export function shown(figure: number): string {
  return figure.toLocaleString('en', { maximumFractionDigits: 0 });
}

/** Such as "27 lines in Model-View, 46 in Redux and 49 in MVVM". */
export function inEach({ mv, redux, mvvm }: Three, unit: string): string {
  return `${shown(mv)} ${unit} in Model-View, ${shown(redux)} in Redux and ${shown(mvvm)} in MVVM`;
}

/** Without MVVM's kit, since the others are not charged for their libraries. */
export function linesOfCode(results: Results): Three {
  return three((app) => codeOf(results, app)?.wiring.lines);
}

/** An app's lines without its navigation. */
export function linesOfScreens(results: Results, app: string): number | undefined {
  const code = codeOf(results, app);
  return code?.navigation && code.wiring.lines - code.navigation.lines;
}

export function linesOfSmallApps(results: Results): Three {
  return three((app) => linesOfSmallApp(results, app));
}

/** The same test, written for each app: its lines of set-up, and 1 if it needs a DOM. */
export function testOf(results: Results, kind: 'screen' | 'app'): { setUp: Three; dom: Three } {
  return {
    setUp: three((app) => codeOf(results, app)?.tests[kind]?.setUpLines),
    dom: three((app) => Number(codeOf(results, app)?.tests[kind]?.needsDom)),
  };
}
