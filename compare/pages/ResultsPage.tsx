import html from 'content:results';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'react-router';
import { apps } from '../../shared/lab/apps.ts';
import { idsOf, isDefault } from '../appChoice.ts';
import { Html } from '../Html.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { useAnchor } from './useAnchor.ts';

export default function ResultsPage(): ReactNode {
  const { pathname } = useLocation();
  const { chosen } = useSiteNavigation();
  useAnchor(useParams().section);

  return (
    <div className="report">
      <h1>Which should you choose?</h1>
      {chosen.length < apps.length && !isDefault(chosen) && (
        <p>
          <small>
            {`The tables show the ${chosen.length} of ${apps.length} apps that you have chosen. `}
            <SiteLink to={`${pathname}?apps=${idsOf(apps)}`} replace preventScrollReset>
              Show them all
            </SiteLink>
          </small>
        </p>
      )}
      <Html html={html} />
    </div>
  );
}
