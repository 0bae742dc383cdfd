// The reader's choice of apps is kept in the URL: `#/read/send?left=redux&middle=rtk-query`.

import { apps } from '../shared/lab/apps.ts';

export const SIDES = ['left', 'middle', 'right'];

/** An app's id for each column, or undefined where the lesson's own app stays. */
export type AppChoice = readonly (string | undefined)[];

/** A link may name an app that this copy of the site does not have. That column keeps its own. */
export function choiceIn(query: string): AppChoice {
  const params = new URLSearchParams(query);
  return SIDES.map((side) => apps.find(({ id }) => id === params.get(side))?.id);
}

export function queryOf(choice: AppChoice): string {
  const pairs = SIDES.flatMap((side, index) => (choice[index] ? `${side}=${choice[index]}` : []));
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}
