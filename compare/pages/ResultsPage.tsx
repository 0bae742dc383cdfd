import html from 'content:results';
import type { ReactNode } from 'react';
import { useLocation, useParams, useSearchParams } from 'react-router';
import { apps } from '../../shared/lab/apps.ts';
import { Html } from '../Html.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { useReadersPlace } from './useReadersPlace.ts';

export default function ResultsPage(): ReactNode {
  const { pathname } = useLocation();
  const { chosen } = useSiteNavigation();
  // This shows the other apps on this page alone, so that the reader's choice is not lost.
  const showsAll = useSearchParams()[0].get('show') === 'all';
  useReadersPlace(useParams().section);

  return (
    <div className="report">
      <h1>Which should you choose?</h1>
      {chosen.length < apps.length && (
        <p>
          <small>
            {showsAll
              ? `The tables show all ${apps.length} apps. `
              : `The tables show the ${chosen.length} of ${apps.length} apps that you have chosen. `}
            <SiteLink to={showsAll ? pathname : `${pathname}?show=all`} replace preventScrollReset>
              {showsAll ? 'Show only yours' : 'Show them all'}
            </SiteLink>
          </small>
        </p>
      )}
      <Html html={html} />
    </div>
  );
}
