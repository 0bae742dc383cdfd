import type { Route } from './Router.ts';

/**
 * The browser's history, as far as the Navigator needs it. Each move is answered by `Navigator.show`.
 * A move that may be refused returns a promise, which gives `false` once it is clear that no answer will come.
 */
export interface History {
  push(url: string): unknown;
  replace(url: string): unknown;
  back(): unknown;
  isPrevious(url: string): boolean;
}

/** How an app writes chains of routes as URLs, and reads them back. */
export interface UrlScheme {
  routesOf(url: string): readonly Route[];
  urlOf(routes: readonly Route[]): string;
  /** What to show for a URL whose routes cannot be followed. */
  notFound(url: string): readonly Route[];
}
