/** Somewhere a flow can go, as plain data. Each coordinator has its own union of routes. */
export interface Route {
  readonly name: string;
}

/** All that a view model knows of navigation. The promise resolves once the transition has happened. */
export interface Router<R extends Route> {
  readonly trigger: (route: R) => Promise<void>;
}

/** A router for a child's routes, which maps each to one of its parent's. */
export function redirect<Child extends Route, Parent extends Route>(
  parent: Router<Parent>,
  map: (route: Child) => NoInfer<Parent>,
): Router<Child> {
  return { trigger: (route) => parent.trigger(map(route)) };
}

export function sameRoute(a: Route, b: Route | undefined): boolean {
  return (
    b !== undefined &&
    Object.entries({ ...a, ...b }).every(([key]) => Reflect.get(a, key) === Reflect.get(b, key))
  );
}
