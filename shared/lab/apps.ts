export interface App {
  readonly id: string;
  readonly name: string;
  /** For the head of a narrow column, if the name is too long for it. */
  readonly shortName?: string;
  readonly idea: string;
  /** The app's folder, which is also its path on the site, if that is not just its id. */
  readonly folder?: string;
}

/** The one list of apps. The build, the tests, the benchmark, the rules and the site all read it. */
export const apps: readonly App[] = [
  { id: 'model-view', name: 'Model-View', idea: 'Views call the service and hold their own state.' },
  { id: 'redux', name: 'Redux', idea: 'One store holds the state; views select and dispatch.' },
  {
    id: 'viewstate-mvvm',
    name: 'ViewState MVVM',
    shortName: 'MVVM',
    idea: 'A view model for each screen; coordinators navigate.',
  },
  {
    id: 'query',
    folder: 'guests/query',
    name: 'TanStack Query + Zustand',
    shortName: 'TanStack Query',
    idea: 'Queries hold what the service owns; a small store holds the rest.',
  },
  {
    id: 'rtk-query',
    folder: 'guests/rtk-query',
    name: 'RTK Query',
    idea: 'One API caches what the service owns; slices hold the rest.',
  },
  {
    id: 'mobx',
    folder: 'guests/mobx',
    name: 'MobX',
    idea: 'A view model for each screen; views observe what they read.',
  },
];

/** The three that the site shows at first, and that the claims are about. */
export const subjects: readonly App[] = apps.slice(0, 3);
export const guests: readonly App[] = apps.slice(3);
/** The six that the project comes with. An app that a reader adds comes after them, and needs no solutions. */
export const projectApps: readonly App[] = apps.slice(0, 6);

export function folderOf(appId: string): string {
  return apps.find(({ id }) => id === appId)?.folder ?? appId;
}
