import { useLocation, useNavigate } from 'react-router';
import { choiceIn, withChoice, type AppChoice } from './appChoice.ts';

interface SiteNavigation extends AppChoice {
  /** A path of the site, with the reader's choice of apps. Within one view, it also keeps a narrow window's tab. */
  readonly toOf: (to: string) => string;
  readonly hrefOf: (to: string) => string;
  readonly open: (to: string) => void;
  /** For a change within a view: it makes no history, and leaves the scroll alone. */
  readonly replace: (to: string) => void;
}

/** The view that a path belongs to, such as `read`. */
export function viewOf(path: string): string {
  return (path.split(/[/?]/)[1] || 'watch').replace(/^source$/, 'read');
}

export function useSiteNavigation(): SiteNavigation {
  const location = useLocation();
  const choice = choiceIn(location);
  const navigate = useNavigate();
  const tab = /(?<=[?&])tab=[^&]*/.exec(location.search)?.[0];
  function toOf(to: string): string {
    const path = choice.isMade && !/[?&]apps=/.test(to) ? withChoice(to, choice.picked) : to;
    const keepsTab = tab && viewOf(to) === viewOf(location.pathname);
    return keepsTab ? `${path}${path.includes('?') ? '&' : '?'}${tab}` : path;
  }
  return {
    ...choice,
    toOf,
    hrefOf: (to) => `#${toOf(to)}`,
    open: (to) => void navigate(toOf(to)),
    replace: (to) => void navigate(toOf(to), { replace: true, preventScrollReset: true }),
  };
}
