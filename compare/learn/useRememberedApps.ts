import { useEffect } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { choiceIn, idsOf, isDefault } from '../appChoice.ts';
import { readProgress, rememberApps } from './progress.ts';

/** A reader who comes back to plain `#/learn` gets the apps with which they were taking the course. */
export function useRememberedApps(): void {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    const [{ apps }, { picked }] = [readProgress(), choiceIn({ pathname, search })];
    if (pathname + search === '/learn' && apps) void navigate(`/learn?apps=${apps}`, { replace: true });
    else rememberApps(isDefault(picked) ? undefined : idsOf(picked));
  }, [pathname, search, navigate]);
}
