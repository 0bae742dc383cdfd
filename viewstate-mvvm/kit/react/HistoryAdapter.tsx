import { useLayoutEffect } from 'react';
import { useLocation, useNavigate } from 'react-router';
import type { History } from '../History.ts';

interface Props {
  readonly navigator: { connect(history: History): void; show(url: string): void };
  readonly isPrevious: (url: string) => boolean;
}

/** Joins a Navigator to React Router. It creates nothing, so StrictMode's second mount is harmless. */
export function HistoryAdapter({ navigator, isPrevious }: Props): null {
  const navigate = useNavigate();
  const location = useLocation();
  useLayoutEffect(() => {
    navigator.connect({
      push: (url) => void navigate(url),
      replace: (url) => void navigate(url, { replace: true }),
      back: () => void navigate(-1),
      isPrevious,
    });
    navigator.show(location.pathname + location.search);
  }, [navigator, navigate, location, isPrevious]);
  return null;
}
