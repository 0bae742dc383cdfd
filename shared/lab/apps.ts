interface App {
  /** The app's folder, and its path on the site. */
  readonly id: string;
  readonly name: string;
  readonly idea: string;
}

/** The one list of apps. The build, the tests, the benchmark, the rules and the site all read it. */
export const apps: readonly App[] = [
  { id: 'model-view', name: 'Model-View', idea: 'Views call the service and hold their own state.' },
  { id: 'redux', name: 'Redux', idea: 'One store holds the state; views select and dispatch.' },
  {
    id: 'viewstate-mvvm',
    name: 'ViewState MVVM',
    idea: 'A view model for each screen; coordinators navigate.',
  },
];
