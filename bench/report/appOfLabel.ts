// A table names an app by its label. Its colour follows from that, and so does the mark by which the site hides it.

import { appColour } from '../../shared/lab/appColour.ts';
import { apps } from '../../shared/lab/apps.ts';

function placeOf(label: string): number {
  return apps.findIndex(({ name, shortName = name }) =>
    [name, shortName].some((one) => label === one || label.startsWith(`${one} (`)),
  );
}

export function colourOf(label: string): string | undefined {
  const index = placeOf(label);
  return index < 0 ? undefined : appColour(index);
}

export function classesOf(label: string): string {
  const app = apps[placeOf(label)];
  return app ? `of of-${app.id}` : '';
}

/** The attribute, with a space before it, or nothing for a label that names no app. */
export function classOf(label: string): string {
  const classes = classesOf(label);
  return classes && ` class="${classes}"`;
}
