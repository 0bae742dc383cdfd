import { useEffect, useRef } from 'react';
import { useLocation, useNavigate } from 'react-router';
import type { App } from '../shared/lab/apps.ts';
import { withChoice } from './appChoice.ts';

/** Gives a function that puts a choice of apps into the address. Going Back then does not bring an earlier choice back. */
export function usePickApps(): (chosen: readonly App[]) => void {
  const location = useLocation();
  const navigate = useNavigate();
  const latest = useRef<{ chosen: readonly App[]; at: number }>(undefined);

  // Each entry of the history notes when it was first shown, so an older one can be told from a link that is opened now.
  useEffect(() => {
    const shownAt: number = history.state?.shownAt ?? Date.now();
    const here = location.pathname + location.search;
    const updated =
      latest.current && shownAt < latest.current.at ? withChoice(here, latest.current.chosen) : here;
    if (updated === here) history.replaceState({ ...history.state, shownAt }, '');
    else void navigate(updated, { replace: true, preventScrollReset: true });
  }, [location, navigate]);

  return (chosen) => {
    latest.current = { chosen, at: Date.now() };
    void navigate(withChoice(location.pathname + location.search, chosen), {
      replace: true,
      preventScrollReset: true,
      flushSync: true,
    });
  };
}
