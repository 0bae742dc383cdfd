import { useLayoutEffect, useMemo, useRef } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { isPreviousEntry } from '../../shared/browser/previousEntry.ts';
import { placeOf, urlOf, type Place } from '../../shared/model/place.ts';

interface Navigation {
  /** Goes to a place, or to one made from the current place. */
  readonly open: (to: Place | ((here: Place) => Place)) => void;
  readonly replace: (to: Place) => void;
  /** Goes to a parent without trapping the browser's Back. False if this view had left already. */
  readonly back: (to: Place) => Promise<boolean>;
}

/** React Router's `navigate`, in functions that never change, so that memoised rows can take them. */
export function useNavigation(): Navigation {
  const navigate = useNavigate();
  const location = useLocation();
  const latest = useRef({ navigate, location, left: false });
  useLayoutEffect(() => {
    const current = { navigate, location, left: false };
    latest.current = current;
    return () => void (current.left = true);
  }, [navigate, location]);

  return useMemo(
    () => ({
      open(to) {
        const url = urlOf(typeof to === 'function' ? to(placeOf(latest.current.location)) : to);
        if (url !== (window.location.hash.slice(1) || '/')) void latest.current.navigate(url);
      },
      replace: (to) => void latest.current.navigate(urlOf(to), { replace: true }),
      async back(to) {
        if (latest.current.left) return false;
        latest.current.left = true;
        if (isPreviousEntry(urlOf(to))) {
          void latest.current.navigate(-1);
          await new Promise((arrive) => addEventListener('popstate', arrive, { once: true }));
        } else await latest.current.navigate(urlOf(to), { replace: true });
        return true;
      },
    }),
    [],
  );
}
