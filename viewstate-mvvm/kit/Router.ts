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
  return sameData(a, b);
}

/** A route that is read back from a URL is a copy, and so are the arrays, objects and dates in it. */
function sameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (Symbol.iterator in a && Symbol.iterator in b) {
    // The checks above have shown that both are arrays, sets or maps.
    const [these, those] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]];
    return these.length === those.length && these.every((item, index) => sameData(item, those[index]));
  }
  return Object.keys({ ...a, ...b }).every((key) => sameData(Reflect.get(a, key), Reflect.get(b, key)));
}
