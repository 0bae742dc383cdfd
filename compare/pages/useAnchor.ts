import { useEffect, useLayoutEffect } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router';

/** Takes the reader to the element that the address names, and unfolds it. The browser cannot, since the hash is the route. */
export function useAnchor(id = ''): void {
  const { key } = useLocation();
  const type = useNavigationType();

  // Before the router restores the scroll, for which the page must have its full height.
  useLayoutEffect(() => {
    const target = document.getElementById(id);
    (target?.closest('details') ?? target?.querySelector('details'))?.setAttribute('open', '');
  }, [id, key]);

  // After Back the router has the reader's place. An address that was typed in has none.
  const isNew = type === NavigationType.Push || key === 'default';
  useEffect(() => {
    const target = isNew ? document.getElementById(id) : null;
    target?.scrollIntoView();
    (target?.querySelector('summary') ?? target)?.focus({ preventScroll: true });
  }, [id, key, isNew]);
}
