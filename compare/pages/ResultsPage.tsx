import html from 'content:results';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { NavigationType, useLocation, useNavigationType, useParams } from 'react-router';
import { apps } from '../../shared/lab/apps.ts';
import { idsOf } from '../appChoice.ts';
import { Html } from '../Html.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';

export default function ResultsPage(): ReactNode {
  const { pathname, key } = useLocation();
  const { section = '' } = useParams();
  const { chosen } = useSiteNavigation();
  const type = useNavigationType();

  // Before the router restores the scroll, for which the page must have its full height.
  useLayoutEffect(() => {
    document.getElementById(section)?.querySelector('details')?.setAttribute('open', '');
  }, [section, key]);
  // After Back the router has the reader's place. An address that was typed in has none.
  const isNew = type === NavigationType.Push || key === 'default';
  useEffect(() => {
    const target = isNew ? document.getElementById(section) : null;
    target?.scrollIntoView();
    target?.querySelector('summary')?.focus({ preventScroll: true });
  }, [section, key, isNew]);

  return (
    <div className="report">
      <h1>Which should you choose?</h1>
      {chosen.length < apps.length && (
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
