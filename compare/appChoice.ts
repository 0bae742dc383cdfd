// The reader's choice of apps is kept in the address: `#/read/send?apps=query,mobx`.

import { apps, architectures, smallApps, subjects, type App, type SmallApp } from '../shared/lab/apps.ts';

/** An older form of address names an app for each of three columns: `?left=redux`. */
export const SIDES = ['left', 'middle', 'right'];

export interface AppChoice {
  /** In the reader's order, and never none. */
  readonly picked: readonly App[];
  /** The full apps of those, and their small apps. Where they have none, the usual three stand in. */
  readonly chosen: readonly App[];
  readonly chosenSmall: readonly SmallApp[];
  /** Whether the address has a choice. Without one, a view shows the apps that suit it. */
  readonly isMade: boolean;
  /** Ids in the address that this site has no app for. */
  readonly unknown: readonly string[];
}

/** The results are about every app, so those views start with them all. */
const ABOUT_ALL = /^\/(results|choose)(\/|$)/;

export function choiceIn({
  pathname,
  search,
}: {
  readonly pathname: string;
  readonly search: string;
}): AppChoice {
  const params = new URLSearchParams(search);
  const named = params.getAll('apps').flatMap((list) => list.split(',').map((id) => id.trim()));
  const bySide = SIDES.map((side) => params.get(side) ?? '');
  const ids = params.has('apps') ? named : subjects.map(({ id }, at) => appWith(bySide[at])?.id ?? id);
  const isMade = (params.has('apps') ? named : bySide).some(appWith);
  const usual = ABOUT_ALL.test(pathname) ? apps : subjects;
  const known = isMade ? [...new Set(ids)].flatMap((id) => appWith(id) ?? []) : usual;
  const full = known.filter((app) => apps.includes(app));
  const small = smallOf(known);
  return {
    picked: known,
    chosen: full.length > 0 ? full : subjects,
    chosenSmall: small.length > 0 ? small : smallOf(subjects),
    isMade,
    unknown: [...new Set([...named, ...bySide])].filter((id) => id !== '' && !appWith(id)),
  };
}

/** `to` is a path, perhaps with a query. It gets this choice in place of any that it has. */
export function withChoice(to: string, chosen: readonly App[]): string {
  const [path = '', query = ''] = to.split(/\?(.*)/);
  const pairs = query
    .split('&')
    .filter((pair) => pair && !['apps', ...SIDES].includes(pair.split('=')[0] ?? ''));
  return `${path}?${[...pairs, `apps=${idsOf(chosen)}`].join('&')}`;
}

export function isDefault(chosen: readonly App[]): boolean {
  return idsOf(chosen) === idsOf(subjects);
}

export function idsOf(some: readonly App[]): string {
  return some.map(({ id }) => id).join();
}

function appWith(id: string | undefined): App | undefined {
  return architectures.find((app) => app.id === id);
}

function smallOf(some: readonly App[]): SmallApp[] {
  return some.flatMap(({ id }) => smallApps.filter(({ architecture }) => architecture === id));
}
