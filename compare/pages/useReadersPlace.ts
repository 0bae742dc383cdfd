// The hash is the route, so the browser cannot take the reader to a part of a page, or back to where they were in it.

import { useEffect, useLayoutEffect, useRef } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router';

/** What the reader had unfolded, and the link that they followed, by their positions. The router restores the scroll. */
interface Place {
  readonly unfolded: readonly boolean[];
  readonly link: number;
}

const folds = (): HTMLDetailsElement[] => [...document.querySelectorAll<HTMLDetailsElement>('main details')];
const links = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('main a')];

/** Goes to the element that has this id, and unfolds it. After Back, it puts the page as the reader left it instead. */
export function useReadersPlace(id = ''): void {
  const location = useLocation();
  const type = useNavigationType();
  const left = useRef<Place>(undefined);

  // Before the router restores the scroll, for which the page must have its full height.
  useLayoutEffect(() => {
    const place: Place | undefined = history.state?.place;
    left.current = place;
    const target = document.getElementById(id);
    if (place) for (const [index, fold] of folds().entries()) fold.open = place.unfolded[index] ?? false;
    else (target?.closest('details') ?? target?.querySelector('details'))?.setAttribute('open', '');
  }, [id, location]);

  useEffect(() => {
    // A new choice of apps replaces the address, and is no move.
    if (type === NavigationType.Replace) return;
    if (left.current) return links()[left.current.link]?.focus({ preventScroll: true });
    const target = document.getElementById(id);
    target?.scrollIntoView();
    (target?.querySelector('summary') ?? target)?.focus({ preventScroll: true });
  }, [id, location, type]);

  useEffect(() => {
    function remember({ target }: Event): void {
      const place: Place = {
        unfolded: folds().map(({ open }) => open),
        link: links().findIndex((link) => target instanceof Node && link.contains(target)),
      };
      history.replaceState({ ...history.state, place }, '');
    }
    const listening = new AbortController();
    for (const event of ['click', 'toggle'])
      addEventListener(event, remember, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}
